import { findItem } from "./locate.ts";
import { idOf, type Item, type Run } from "./operation.ts";

/** Every id that a list holds, and perhaps more. It spares a long log one search of the list for each append. */
const knownIds = /* @__PURE__ */ new WeakMap<unknown[], [name: string | null, ids: Set<unknown>]>();

/** The most arguments that are passed in one call. */
const CHUNK = 10_000;

/** Removes, moves and adds items in place. Returns those of `removed` that were not in the list. */
export function applyList(list: unknown[], removed: Item[], runs: Run[], uniqueBy: string | null): Item[] {
  const taken = new Set<number>();
  const inserts = new Map<number, unknown[]>();

  function take(item: Item): unknown[] {
    const index = findItem(list, item, taken);
    if (index < 0) return [];
    taken.add(index);
    return [list[index]];
  }

  function add(value: unknown): unknown[] {
    if (knownIds.get(list)?.[0] !== uniqueBy) {
      knownIds.set(list, [uniqueBy, new Set(list.map((item) => idOf(item, uniqueBy)))]);
    }
    const id = idOf(value, uniqueBy);
    const [, ids] = knownIds.get(list)!;
    // Another tab has added the same item, and the later one wins.
    if (id !== undefined && ids.has(id)) take([0, uniqueBy, id]);
    ids.add(id);
    return [value];
  }

  const missing = removed.filter((item) => !take(item).length);
  for (const [before, items] of runs) {
    // The front stays the front, wherever the item that stood there has gone.
    let at = before ? before[0] && findItem(list, before) : list.length;
    if (at < 0) at = Math.min(before![0], list.length);
    const values = items.flatMap((item) => (item.length > 1 ? take(item as Item) : add(item[0])));
    inserts.set(at, [...(inserts.get(at) ?? []), ...values]);
  }

  // Only the stretch that changes is rebuilt, so that one edit to a long list is quick.
  const touched = [...taken, ...inserts.keys()].sort((a, b) => a - b);
  const stretch = [];
  for (let index = touched[0]; index <= touched.at(-1)!; index++) {
    for (const value of inserts.get(index) ?? []) stretch.push(value);
    if (index < list.length && !taken.has(index)) stretch.push(list[index]);
  }
  if (touched.length) list.splice(touched[0], touched.at(-1)! + 1 - touched[0]);
  for (let done = 0; done < stretch.length; done += CHUNK) {
    list.splice(touched[0] + done, 0, ...stretch.slice(done, done + CHUNK));
  }
  return missing;
}
