import { c, useState } from "atomico";
import { appended, make, swapped, updated, without } from "../immutable-rows.js";

// Atomico skips a virtual node that it has seen before, so an unchanged row gets its old one.
const views = new WeakMap();

const App = c(() => {
  const [rows, setRows] = useState([]);
  const [selectedId, select] = useState(0);

  function view(row) {
    const selected = row.id === selectedId;
    if (views.get(row)?.selected !== selected) {
      const node = (
        <tr key={row.id} class={selected ? "danger" : null}>
          <td class="col-md-1">{row.id}</td>
          <td class="col-md-4">
            <a onclick={() => select(row.id)}>{row.label}</a>
          </td>
          <td class="col-md-1">
            <a onclick={() => setRows((all) => without(all, row.id))}>
              <span class="remove" aria-hidden="true" />
            </a>
          </td>
          <td class="col-md-6" />
        </tr>
      );
      views.set(row, { selected, node });
    }
    return views.get(row).node;
  }

  return (
    <host>
      <main>
        <button id="run" onclick={() => setRows(make(1000))}>
          Create 1,000 rows
        </button>
        <button id="runlots" onclick={() => setRows(make(10_000))}>
          Create 10,000 rows
        </button>
        <button id="add" onclick={() => setRows(appended)}>
          Append 1,000 rows
        </button>
        <button id="update" onclick={() => setRows(updated)}>
          Update every tenth row
        </button>
        <button id="clear" onclick={() => setRows([])}>
          Clear
        </button>
        <button id="swaprows" onclick={() => setRows(swapped)}>
          Swap rows
        </button>
        <table>
          <tbody>{rows.map(view)}</tbody>
        </table>
      </main>
    </host>
  );
});

customElements.define("table-app", App);
document.body.append(new App());
