import { createSelector, For } from "solid-js";
import { createStore } from "solid-js/store";
import { render } from "solid-js/web";
import { makeRows } from "../../rows.ts";

const make = (count) => makeRows(count, (id, label) => ({ id, label }));

function App() {
  const [state, setState] = createStore({ rows: [], selectedId: 0 });
  const isSelected = createSelector(() => state.selectedId);
  const update = () => setState("rows", { by: 10 }, "label", (label) => label + " !!!");
  const remove = (id) =>
    setState("rows", (rows) =>
      rows.toSpliced(
        rows.findIndex((row) => row.id === id),
        1,
      ),
    );

  function swap() {
    const { rows } = state;
    if (rows.length > 998) setState("rows", { 1: rows[998], 998: rows[1] });
  }

  return (
    <main>
      <button id="run" onClick={() => setState({ rows: make(1000) })}>
        Create 1,000 rows
      </button>
      <button id="runlots" onClick={() => setState({ rows: make(10_000) })}>
        Create 10,000 rows
      </button>
      <button id="add" onClick={() => setState("rows", (rows) => rows.concat(make(1000)))}>
        Append 1,000 rows
      </button>
      <button id="update" onClick={update}>
        Update every tenth row
      </button>
      <button id="clear" onClick={() => setState({ rows: [] })}>
        Clear
      </button>
      <button id="swaprows" onClick={swap}>
        Swap rows
      </button>
      <table>
        <tbody>
          <For each={state.rows}>
            {(row) => {
              const { id } = row;
              return (
                <tr class={isSelected(id) ? "danger" : undefined}>
                  <td class="col-md-1" textContent={id} />
                  <td class="col-md-4">
                    <a onClick={() => setState("selectedId", id)} textContent={row.label} />
                  </td>
                  <td class="col-md-1">
                    <a onClick={() => remove(id)}>
                      <span class="remove" aria-hidden="true" />
                    </a>
                  </td>
                  <td class="col-md-6" />
                </tr>
              );
            }}
          </For>
        </tbody>
      </table>
    </main>
  );
}

render(App, document.body);
