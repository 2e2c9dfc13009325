import { flush, render } from "oriel";
import { make, rows, Table } from "../oriel-signals/table.tsx";

render(() => <Table />, document.body);

function shuffled<T>(items: T[]): T[] {
  const result = [...items];
  for (let index = result.length, seed = 1; --index > 0;) {
    const other = (seed = (seed * 48271) % 2147483647) % (index + 1);
    [result[index], result[other]] = [result[other], result[index]];
  }
  return result;
}

/** The script time for each row, in microseconds, of showing `next` in place of the present rows. */
function show(next: typeof rows.value): number {
  globalThis.gc!();
  const start = performance.now();
  rows.value = next;
  flush();
  const time = performance.now() - start;
  const ids = [...document.querySelectorAll("td:first-child")].map((cell) => +cell.textContent);
  if (ids.join() !== next.map(({ id }) => id).join()) throw new Error("The table is in the wrong order.");
  return (time * 1000) / next.length;
}

export function measureScale(count: number): Record<string, number> {
  const times = {
    create: show(make(count)),
    reverse: show(rows.value.toReversed()),
    shuffle: show(shuffled(rows.value)),
  };
  show([]);
  return times;
}

// Laying out 100,000 rows would take minutes, and is the browser's time, not the script's.
document.body.hidden = true;
Object.assign(globalThis, { measureScale });
