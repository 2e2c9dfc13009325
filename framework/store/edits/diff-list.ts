import { longestIncreasing } from "../../dom/increasing-run.ts";
import { equal } from "./equal.ts";
import { idOf, type Item, type Operation, type Path, type Run } from "./operation.ts";

/** What a comparison of two states has found so far. */
export interface Findings {
  /** The property that identifies an item. */
  id: string;
  operations: Operation[];
  /** The ids that left a list, each with its old path, and those that arrived in one, with the list's path. */
  left: Map<unknown, Path>;
  arrived: [id: unknown, list: Path][];
  compare(before: unknown, after: unknown, path: Path): void;
}

export function diffList(found: Findings, before: unknown[], after: unknown[], path: Path): void {
  const id = (item: unknown): unknown => idOf(item, found.id);
  const hasId = (item: unknown): boolean => id(item) !== undefined;
  const itemAt = (index: number): Item =>
    hasId(before[index]) ? [index, found.id, id(before[index])] : [index, null, before[index]];

  /** Whether `item` is the one that was at `index`. If so, the changes inside it are noted. */
  function match(index: number, item: unknown): boolean {
    if (Object.is(before[index], item)) return true;
    if (!hasId(item)) return equal(before[index], item);
    if (id(item) !== id(before[index])) return false;
    found.compare(before[index], item, [...path, itemAt(index)]);
    return true;
  }

  let start = 0;
  let end = before.length;
  let newEnd = after.length;
  while (start < end && start < newEnd && match(start, after[start])) start++;
  for (; start < end && start < newEnd && match(end - 1, after[newEnd - 1]); newEnd--) end--;
  const gone = before.slice(start, end);
  const come = after.slice(start, newEnd);

  if (end === newEnd && ![...gone, ...come].some(hasId)) {
    const changed = [...come.keys()].filter((offset) => !equal(gone[offset], come[offset]));
    const displaced = new Set(changed.map((offset) => gone[offset]));
    // Nothing moved, so these are writes to places, as in a tuple.
    if (!changed.some((offset) => displaced.has(come[offset]))) {
      for (const offset of changed) {
        const item: Item = [start + offset, null, gone[offset], before.length];
        found.operations.push(["set", [...path, item], come[offset]]);
      }
      return;
    }
  }

  // Ids and values may repeat, so each has a stack of old indexes, with the first on top.
  const unmatched = new Map<unknown, number[]>();
  for (let index = end; index-- > start;) {
    const key = id(before[index]) ?? before[index];
    if (!unmatched.get(key)?.push(index)) unmatched.set(key, [index]);
  }
  /** The old index of each item, with holes for the new ones. */
  const sources = new Array<number>(come.length);
  come.forEach((item, offset) => {
    const stack = unmatched.get(id(item) ?? item);
    if (stack?.length && match(stack.at(-1)!, item)) sources[offset] = stack.pop()!;
  });

  const removed = [...unmatched.values()].flat().map(itemAt);
  for (const item of removed) if (item[1] !== null) found.left.set(item[2], [...path, item]);

  const staying = new Set(longestIncreasing(sources));
  const added = new Set<unknown>();
  const runs: Run[] = [];
  let items: Run[1] = [];
  [...sources, end].forEach((source, offset) => {
    if (source === undefined) {
      items.push([come[offset]]);
      if (hasId(come[offset])) added.add(id(come[offset]));
    } else if (source === end || staying.has(offset)) {
      if (items.length) runs.push([source < before.length ? itemAt(source) : null, items]);
      items = [];
    } else {
      items.push(itemAt(source));
    }
  });
  for (const key of added) found.arrived.push([key, path]);
  // A list that repeats an id on purpose must come back as it is.
  const unique = !added.size || after.filter((item) => added.has(id(item))).length === added.size;
  found.operations.push(["list", path, removed, runs, unique ? found.id : null]);
}
