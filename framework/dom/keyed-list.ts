import { fault, warn } from "../diagnostics/report.ts";
import { type Cell, manualCell } from "../reactivity/cell.ts";
import { reads } from "../reactivity/graph.ts";
import { owner, setOwner } from "../reactivity/owner.ts";
import { untrack } from "../reactivity/untrack.ts";
import { watch } from "../reactivity/watcher.ts";
import { createText, edgeNode, type Holder, insert, remove } from "./block.ts";
import { longestIncreasing } from "./increasing-run.ts";
import { move } from "./move.ts";
import { build, Region } from "./region.ts";

/** One object is a row's record, its owner and the cell of its item. */
export interface Row<T> extends Cell<T>, Holder {
  key: unknown;
  /** Only in a list whose rows ask for it. */
  index?: Cell<number>;
}

/** A keyed list. Without `keyOf`, rows go by position. */
export function list<T>(
  read: () => Iterable<T> | null | undefined,
  makeRow: (row: Cell<T>, index: Cell<number>) => unknown,
  keyOf: (item: T, index: number) => unknown = (_, index) => index,
  place?: string,
): Region {
  const region = new Region(owner);
  const needsIndex = makeRow.length > 1;
  const buildRow = (row: Row<T>): unknown => makeRow(row, row.index!);
  /** Until a key has depended on more than its item, the same item is the same row, and need not be looked at. */
  let keysVary = keyOf.length > 1;
  let rows: Row<T>[] = [];
  let items: T[] = [];
  /**
   * An empty object with a row's fields. Without one, V8 forgets that shape whenever the list is empty at a
   * collection, and with it all the optimised code that builds rows.
   */
  const specimen = manualCell(0) as unknown as Record<string, unknown>;

  /** Replaces the rows from `start` to `end` with rows for these keys, keeping those that it can. */
  function rearrange(start: number, end: number, keys: unknown[]): void {
    const middle = Array<Row<T>>(keys.length);
    /** For each row of `middle` that is kept, where it was. */
    const origins: number[] = [];
    const positions = new Map<unknown, number>();
    if (start < end) keys.forEach((key, offset) => positions.set(key, offset));
    const gone = rows.slice(start, end).filter((row, origin) => {
      const offset = positions.get(row.key);
      if (offset === undefined || middle[offset]) return (row.dispose(), true);
      origins[offset] = origin;
      (middle[offset] = row).push(items[start + offset]);
      return false;
    });

    /** One row that throws must not leave the rest half done. */
    const errors: unknown[] = [];
    keys.forEach((key, offset) => {
      if (middle[offset]) return;
      const row = (middle[offset] = manualCell(items[start + offset], region) as Row<T>);
      row.key = key;
      if (needsIndex) row.index = manualCell(start + offset);
      setOwner(row);
      try {
        row.content = build(buildRow, row);
      } catch (error) {
        row.clear();
        row.content = createText();
        errors.push(error);
      }
    });

    for (const field in middle[0]) specimen[field] = undefined;

    const next = rows.slice(0, start).concat(middle, rows.slice(end));
    const content = next.length ? next : createText();
    const parent = edgeNode(region).parentNode;
    if (parent) {
      const after = end < rows.length ? edgeNode(rows[end]) : edgeNode(region, -1).nextSibling;
      if (gone.length === rows.length && !after && edgeNode(region) === parent.firstChild)
        parent.textContent = "";
      else remove(rows.length ? gone : region);

      if (!next.length) insert(parent, content, after);
      // Forwards, as a parser would: a select picks the first option that it is given.
      let offset = 0;
      for (const stays of [...longestIncreasing(origins), middle.length]) {
        const before = stays < middle.length ? edgeNode(middle[stays]) : after;
        for (; offset < stays; offset++) (offset in origins ? move : insert)(parent, middle[offset], before);
        offset++;
      }
    }
    rows = next;
    region.content = content;
    if (needsIndex) rows.forEach((row, index) => row.index!.push(index));
    if (errors.length) throw errors[0];
  }

  watch(() => {
    const next = [...((__DEV__ ? checkItems(read()) : read()) ?? [])];
    if (__DEV__) warnOfDuplicates(next.map(keyOf), place);

    function keyAt(index: number): unknown {
      const before = reads;
      const key = keyOf(next[index], index);
      keysVary ||= reads !== before;
      return key;
    }

    /** Says whether the row at `from` is the one for the new item at `to`, and if so gives it that item. */
    function match(from: number, to: number): boolean {
      if (items[from] === next[to] && !keysVary) return true;
      if (rows[from].key !== keyAt(to)) return false;
      rows[from].push((items[from] = next[to]));
      return true;
    }

    // The ends are inclusive. What lies between `start` and them is still to be matched.
    let start = 0;
    let oldEnd = rows.length - 1;
    let newEnd = next.length - 1;
    while (start <= oldEnd && start <= newEnd) {
      if (match(start, start)) {
        start++;
      } else if (match(oldEnd, newEnd)) {
        oldEnd--;
        newEnd--;
      } else if (match(start, newEnd) && match(oldEnd, start)) {
        const [first, last] = [rows[start], rows[oldEnd]];
        const { parentNode, nextSibling } = edgeNode(last, -1);
        if (parentNode) move(parentNode, last, edgeNode(first));
        if (parentNode && oldEnd - start > 1) move(parentNode, first, nextSibling);
        [rows[start], rows[oldEnd], items[start], items[oldEnd]] = [last, first, items[oldEnd], items[start]];
      } else {
        break;
      }
    }

    const keys: unknown[] = [];
    for (let index = start; index <= newEnd; index++) keys.push(keyAt(index));
    items = next;
    if (start <= oldEnd || keys.length || needsIndex) untrack(() => rearrange(start, oldEnd + 1, keys));
  });
  return region;
}

function warnOfDuplicates(keys: unknown[], place = "`each`"): void {
  const seen = new Set<unknown>();
  const index = keys.findIndex((key) => seen.size === seen.add(key).size);
  if (index >= 0)
    warn("duplicate-key", place, Object(keys[index]) === keys[index] ? "an object" : keys[index]);
}

function checkItems<Items>(items: Items): Items {
  if (items != null && !(Symbol.iterator in Object(items))) throw fault("not-a-list");
  return items;
}
