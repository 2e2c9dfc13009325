import { render } from "@solidjs/web";
import { createSignal, createStore, For } from "solid-js";
import { makeRows } from "../../rows.ts";

const make = (count) =>
  makeRows(count, (id, text) => {
    const [label, setLabel] = createSignal(text);
    return { id, label, setLabel };
  });

function App() {
  const [rows, setRows] = createSignal([]);
  const [selection, setSelection] = createStore({});
  let selectedId;

  function select(id) {
    setSelection((draft) => {
      delete draft[selectedId];
      draft[(selectedId = id)] = true;
    });
  }

  function update() {
    const items = rows();
    for (let index = 0; index < items.length; index += 10) items[index].setLabel((text) => `${text} !!!`);
  }

  function swap() {
    const items = rows();
    if (items.length > 998) setRows(items.with(1, items[998]).with(998, items[1]));
  }

  return (
    <main>
      <button id="run" onClick={() => setRows(make(1000))}>
        Create 1,000 rows
      </button>
      <button id="runlots" onClick={() => setRows(make(10_000))}>
        Create 10,000 rows
      </button>
      <button id="add" onClick={() => setRows(rows().concat(make(1000)))}>
        Append 1,000 rows
      </button>
      <button id="update" onClick={update}>
        Update every tenth row
      </button>
      <button id="clear" onClick={() => setRows([])}>
        Clear
      </button>
      <button id="swaprows" onClick={swap}>
        Swap rows
      </button>
      <table>
        <tbody>
          <For each={rows()}>
            {(row) => {
              const { id } = row;
              return (
                <tr class={selection[id] ? "danger" : undefined}>
                  <td class="col-md-1" textContent={id} />
                  <td class="col-md-4">
                    <a onClick={() => select(id)} textContent={row.label()} />
                  </td>
                  <td class="col-md-1">
                    <a onClick={() => setRows(rows().toSpliced(rows().indexOf(row), 1))}>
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
