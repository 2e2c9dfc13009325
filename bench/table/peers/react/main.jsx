import { memo, useState } from "react";
import { flushSync } from "react-dom";
import { createRoot } from "react-dom/client";
import { appended, make, swapped, updated, without } from "../immutable-rows.js";

const Row = memo(({ row, selected, select, setRows }) => (
  <tr className={selected ? "danger" : undefined}>
    <td className="col-md-1">{row.id}</td>
    <td className="col-md-4">
      <a onClick={() => select(row.id)}>{row.label}</a>
    </td>
    <td className="col-md-1">
      <a onClick={() => setRows((rows) => without(rows, row.id))}>
        <span className="remove" aria-hidden="true" />
      </a>
    </td>
    <td className="col-md-6" />
  </tr>
));

function App() {
  const [rows, setRows] = useState([]);
  const [selectedId, select] = useState(0);
  return (
    <main>
      <button id="run" onClick={() => setRows(make(1000))}>
        Create 1,000 rows
      </button>
      <button id="runlots" onClick={() => setRows(make(10_000))}>
        Create 10,000 rows
      </button>
      <button id="add" onClick={() => setRows(appended)}>
        Append 1,000 rows
      </button>
      <button id="update" onClick={() => setRows(updated)}>
        Update every tenth row
      </button>
      <button id="clear" onClick={() => setRows([])}>
        Clear
      </button>
      <button id="swaprows" onClick={() => setRows(swapped)}>
        Swap rows
      </button>
      <table>
        <tbody>
          {rows.map((row) => (
            <Row key={row.id} row={row} selected={row.id === selectedId} select={select} setRows={setRows} />
          ))}
        </tbody>
      </table>
    </main>
  );
}

flushSync(() => createRoot(document.body.appendChild(document.createElement("div"))).render(<App />));
