import { type Signal, signal } from "oriel";
import { makeRows } from "../rows.ts";

interface Item {
  id: number;
  label: Signal<string>;
}

export const rows = signal<Item[]>([]);
const selectedId = signal(0);

export const make = (count: number): Item[] => makeRows(count, (id, label) => ({ id, label: signal(label) }));

function remove(item: Item): void {
  rows.value = rows.value.toSpliced(rows.value.indexOf(item), 1);
}

function Row({ item, selected }: { item: Item; selected: boolean }) {
  return (
    <tr class={{ danger: selected }}>
      <td class="col-md-1">{item.id}</td>
      <td class="col-md-4">
        <a onclick={() => (selectedId.value = item.id)}>{item.label.value}</a>
      </td>
      <td class="col-md-1">
        <a onclick={() => remove(item)}>
          <span class="remove" aria-hidden="true" />
        </a>
      </td>
      <td class="col-md-6" />
    </tr>
  );
}

export function Table() {
  return (
    <table>
      <tbody>
        {rows.value.map((item) => (
          <Row key={item.id} item={item} selected={selectedId.value === item.id} />
        ))}
      </tbody>
    </table>
  );
}
