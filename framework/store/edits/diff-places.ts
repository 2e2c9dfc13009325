import { originOf } from "../intent.ts";
import { isQuantity } from "../values.ts";
import { addToCount, countAt, countsOf } from "./counts.ts";
import { equal } from "./equal.ts";
import type { Findings, Stretch } from "./findings.ts";
import { fingerprint } from "./fingerprint.ts";
import { idOf, type Item, type Place, ROW } from "./operation.ts";

const PAIR = 2;

/** The longest array of numbers that is taken for a tuple: a pair, a colour, a rectangle. */
const MAX_TUPLE = 4;

function placeAt({ seen = 0 }: Findings, stretch: Stretch, index: number): Item | Place {
  const { before } = stretch;
  // Format 1 has a step for this, which tabs of any release can read.
  if (before.length <= PAIR && before.every(isQuantity)) return [index, null, before[index], before.length];
  return { index, print: fingerprint(before[index]), count: countAt(stretch, index), seen };
}

/** Notes that `next` is written over the item at `index`, and puts it there in `before`. */
function write(found: Findings, stretch: Stretch, index: number, next: unknown): void {
  const { before, path } = stretch;
  const old = before[index];
  const [oldId, nextId] = [idOf(old, found.id), idOf(next, found.id)];
  if (nextId !== undefined) found.arrived.push([nextId, path]);
  if (oldId !== undefined) {
    const item: Item = [index, found.id, oldId];
    found.left.set(oldId, [...path, item]);
    // Inside a `within`, so that it does not follow the record to another list, and write the blank there.
    found.operations.push(["within", path, [["set", [ROW, item], next]]]);
  } else if (Array.isArray(old) && Array.isArray(next)) {
    found.operations.push([
      "within",
      [...path, placeAt(found, stretch, index)],
      found.compareRows(old, next),
    ]);
  } else {
    found.operations.push(["set", [...path, placeAt(found, stretch, index)], next]);
  }
  addToCount(countsOf(stretch), old, -1);
  addToCount(countsOf(stretch), next, 1);
  before[index] = next;
}

/** Notes the changes to objects and rows that have no id, wherever the same action has moved them. */
export function diffEditedItems(found: Findings, stretch: Stretch): void {
  const { before, after, start, end, newEnd } = stretch;
  const originWithoutId = (item: unknown): object | undefined =>
    idOf(item, found.id) === undefined ? originOf(item) : undefined;
  const versionsIn = (list: unknown[], until: number): Map<object, number[]> => {
    const indexes = new Map<object, number[]>();
    for (let index = start; index < until; index++) {
      const origin = originWithoutId(list[index]);
      if (origin && indexes.has(origin)) indexes.get(origin)!.push(index);
      else if (origin) indexes.set(origin, [index]);
    }
    return indexes;
  };
  const [old, next] = [versionsIn(before, end), versionsIn(after, newEnd)];
  for (const [origin, indexes] of old) {
    const successors = next.get(origin);
    // With copies of one item, there is no telling which became which.
    if (indexes.length !== 1 || successors?.length !== 1) continue;
    const edited = after[successors[0]];
    if (!equal(before[indexes[0]], edited)) write(found, stretch, indexes[0], edited);
  }
}

/** Whether each record at the `changed` indexes fills a blank or leaves one, as in the slots of an inventory. */
function areSlots({ id }: Findings, { before, after }: Stretch, changed: number[]): boolean {
  const ids = new Set<unknown>();
  for (const index of changed) {
    const own = idOf(before[index], id) ?? idOf(after[index], id);
    if (own === undefined) continue;
    // A record that changes its slot is moved, so that it keeps what other tabs have done to it.
    if (ids.has(own) || !(isQuantity(before[index]) || isQuantity(after[index]))) return false;
    ids.add(own);
  }
  return true;
}

/** Whether the items at the `changed` indexes were written, as in a tuple or a grid, and not moved as in a list. */
function wereWritten(stretch: Stretch, changed: number[]): boolean {
  const { before, after, change, path } = stretch;
  const replaced = new Set(changed.map((index) => before[index]));
  const displaced = changed.filter((index) => replaced.has(after[index]));
  const isTuple = before.length <= MAX_TUPLE && before.every(isQuantity);
  // A pair may be emptied and filled again.
  if (change === "shifted")
    return isTuple && before.length === PAIR && changed.length === PAIR && !displaced.length;
  if (displaced.length === 0) return true;
  if (change === "assigned over a list") return false;
  if (isTuple) return true;
  const isRow = path.length === 1 && path[0] === ROW;
  if (isRow && change === "written" && changed.some((index) => isQuantity(before[index]))) return true;
  const areUnique = changed.every((index) => countAt(stretch, index) === 1);
  // A swap moves two items, so that edits to them follow.
  if (areUnique && displaced.length === changed.length) return false;
  // Two cells among equal ones are a piece's move on a board.
  return change === "written" || before.length === PAIR || (changed.length === PAIR && !areUnique);
}

/** Notes the change to an array as writes to its places, if that is what it was. Returns whether it was. */
export function diffPlaces(found: Findings, stretch: Stretch): boolean {
  const { before, after, start, end, newEnd } = stretch;
  if (end !== newEnd) return false;
  const changed = [];
  for (let index = start; index < end; index++) {
    const [old, next] = [before[index], after[index]];
    // Spares a list of records the comparison of their content.
    if (old !== next && idOf(old, found.id) !== undefined && !isQuantity(next)) return false;
    if (!equal(old, next)) changed.push(index);
  }
  if (!areSlots(found, stretch, changed) || !wereWritten(stretch, changed)) return false;
  for (const index of changed) write(found, stretch, index, after[index]);
  return true;
}
