import { warn } from "../diagnostics/report.ts";
import { Cell, manualCell } from "../reactivity/cell.ts";
import { owner, runWithOwner, setOwner } from "../reactivity/owner.ts";
import { watch } from "../reactivity/watcher.ts";
import { type Block, createText, edgeNode, type Holder, insert, remove } from "./block.ts";
import { longestIncreasing } from "./increasing-run.ts";
import { move } from "./move.ts";
import { build, Region } from "./region.ts";

/** One object is a row's record, its owner and the cell of its item. */
export class Row<T> extends Cell<T> implements Holder {
  key: unknown;
  content!: Block;
  /** The position, or its cell once the view has asked for it. */
  position!: number | Cell<number>;

  get index(): number {
    if (typeof this.position === "number") this.position = manualCell(this.position);
    return this.position.value;
  }
}

class List<T> extends Region {
  rows: Row<T>[] = [];

  reconcile(items: readonly T[], keys: unknown[], makeRow: (row: Row<T>) => unknown): void {
    const old = this.rows;
    const rows = (this.rows = Array<Row<T>>(items.length));
    const parent = edgeNode(this).parentNode;
    // The ends are exclusive. What lies between `start` and them is still to be matched.
    let start = 0;
    let oldEnd = old.length;
    let newEnd = rows.length;

    while (start < oldEnd && start < newEnd) {
      const first = old[start];
      const last = old[oldEnd - 1];
      if (first.key === keys[start]) {
        rows[start++] = first;
      } else if (last.key === keys[newEnd - 1]) {
        rows[--newEnd] = old[--oldEnd];
      } else if (first.key === keys[newEnd - 1] && last.key === keys[start]) {
        if (parent) {
          const afterLast = edgeNode(last, -1).nextSibling;
          move(parent, last, edgeNode(first));
          if (oldEnd - start > 2) move(parent, first, afterLast);
        }
        // `old` is the content until the end, and must stay in step with the DOM.
        rows[start] = old[start++] = last;
        rows[--newEnd] = old[--oldEnd] = first;
      } else {
        break;
      }
    }

    const positions = new Map<unknown, number>();
    if (start < oldEnd) for (let index = start; index < newEnd; index++) positions.set(keys[index], index);
    /** For each new position from `start` on, where its row was. */
    const origins: number[] = [];
    const gone: Row<T>[] = [];
    for (let index = start; index < oldEnd; index++) {
      const row = old[index];
      const position = positions.get(row.key);
      if (position === undefined || rows[position]) {
        row.dispose();
        gone.push(row);
      } else {
        rows[position] = row;
        origins[position - start] = index;
      }
    }

    /** One row that throws must not leave the rest half done. */
    const errors: unknown[] = [];
    for (let index = 0; index < rows.length; index++) {
      let row = rows[index];
      if (row) {
        row.push(items[index]);
        if (typeof row.position === "number") row.position = index;
        else row.position.push(index);
        continue;
      }
      row = rows[index] = new Row<T>(this, undefined);
      row.key = keys[index];
      row.current = items[index];
      row.position = index;
      setOwner(row);
      try {
        row.content = build(makeRow, row);
      } catch (error) {
        row.clear();
        row.content = createText();
        errors.push(error);
      }
    }

    if (!rows.length && !old.length) return;
    const content = rows.length ? rows : createText();
    if (parent) {
      const end = newEnd < rows.length ? edgeNode(rows[newEnd]) : edgeNode(this, -1).nextSibling;
      if (gone.length === old.length && !end && edgeNode(this) === parent.firstChild) parent.textContent = "";
      else remove(old.length ? gone : this);

      if (!rows.length) insert(parent, content, end);
      // Forwards, as a parser would: a select picks the first option that it is given.
      let index = start;
      for (const stays of [...longestIncreasing(origins), newEnd - start]) {
        const before = start + stays < newEnd ? edgeNode(rows[start + stays]) : end;
        for (; index < start + stays; index++)
          (index - start in origins ? move : insert)(parent, rows[index], before);
        index++;
      }
    }
    this.content = content;
    if (errors.length) throw errors[0];
  }
}

/** A keyed list. Without `keyOf`, rows go by position. */
export function list<T>(
  read: () => Iterable<T> | null | undefined,
  makeRow: (row: Row<T>) => unknown,
  keyOf: (item: T, index: number) => unknown = (_, index) => index,
  place?: string,
): Region {
  const region = new List<T>(owner);
  watch(() => {
    const items = [...(read() ?? [])];
    const keys = items.map(keyOf);
    if (__DEV__) warnOfDuplicates(keys, place);
    runWithOwner(region, () => region.reconcile(items, keys, makeRow));
  });
  return region;
}

function warnOfDuplicates(keys: unknown[], place = "`each`"): void {
  const seen = new Set<unknown>();
  const index = keys.findIndex((key) => seen.size === seen.add(key).size);
  if (index >= 0)
    warn("duplicate-key", place, Object(keys[index]) === keys[index] ? "an object" : keys[index]);
}
