import { render } from "oriel";
import { store } from "oriel/store";
import { makeRows } from "../rows.ts";

interface Item {
  id: number;
  label: string;
}

const make = (count: number): Item[] => makeRows(count, (id, label) => ({ id, label }));

const table = store("table", {
  state: { rows: [] as Item[], selectedId: 0 },
  actions: {
    create(state, count: number) {
      state.rows = make(count);
    },
    append(state) {
      state.rows.push(...make(1000));
    },
    update({ rows }) {
      for (let index = 0; index < rows.length; index += 10) rows[index].label += " !!!";
    },
    swap({ rows }) {
      if (rows.length > 998) [rows[1], rows[998]] = [rows[998], rows[1]];
    },
    select(state, id: number) {
      state.selectedId = id;
    },
    remove(state, id: number) {
      state.rows.splice(
        state.rows.findIndex((item) => item.id === id),
        1,
      );
    },
  },
});

function Row({ item, selected }: { item: Item; selected: boolean }) {
  return (
    <tr class={{ danger: selected }}>
      <td class="col-md-1">{item.id}</td>
      <td class="col-md-4">
        <a onclick={() => table.select(item.id)}>{item.label}</a>
      </td>
      <td class="col-md-1">
        <a onclick={() => table.remove(item.id)}>
          <span class="remove" aria-hidden="true" />
        </a>
      </td>
      <td class="col-md-6" />
    </tr>
  );
}

function App() {
  return (
    <main>
      <button id="run" onclick={() => table.create(1000)}>
        Create 1,000 rows
      </button>
      <button id="runlots" onclick={() => table.create(10_000)}>
        Create 10,000 rows
      </button>
      <button id="add" onclick={() => table.append()}>
        Append 1,000 rows
      </button>
      <button id="update" onclick={() => table.update()}>
        Update every tenth row
      </button>
      <button id="clear" onclick={() => table.create(0)}>
        Clear
      </button>
      <button id="swaprows" onclick={() => table.swap()}>
        Swap rows
      </button>
      <table>
        <tbody>
          {table.rows.map((item) => (
            <Row key={item.id} item={item} selected={table.selectedId === item.id} />
          ))}
        </tbody>
      </table>
    </main>
  );
}

render(() => <App />, document.body);
