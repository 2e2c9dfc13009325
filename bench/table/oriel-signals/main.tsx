import { render } from "oriel";
import { make, rows, Table } from "./table.tsx";

function update(): void {
  const items = rows.value;
  for (let index = 0; index < items.length; index += 10) items[index].label.value += " !!!";
}

function swap(): void {
  const items = rows.value;
  if (items.length > 998) rows.value = items.with(1, items[998]).with(998, items[1]);
}

function App() {
  return (
    <main>
      <button id="run" onclick={() => (rows.value = make(1000))}>
        Create 1,000 rows
      </button>
      <button id="runlots" onclick={() => (rows.value = make(10_000))}>
        Create 10,000 rows
      </button>
      <button id="add" onclick={() => (rows.value = rows.value.concat(make(1000)))}>
        Append 1,000 rows
      </button>
      <button id="update" onclick={update}>
        Update every tenth row
      </button>
      <button id="clear" onclick={() => (rows.value = [])}>
        Clear
      </button>
      <button id="swaprows" onclick={swap}>
        Swap rows
      </button>
      <Table />
    </main>
  );
}

render(() => <App />, document.body);
