import { longestIncreasing } from "../../dom/lists/increasing-run.ts";
import { changeBetween } from "../intent.ts";
import { bytesOf, get, isContainer, keysOf, thawed } from "../values.ts";
import { countAt, countIn, countsOf, tally } from "./counts.ts";
import { diffEditedItems, diffPlaces } from "./diff-places.ts";
import { equal } from "./equal.ts";
import type { Findings, Stretch } from "./findings.ts";
import { fingerprint } from "./fingerprint.ts";
import { idOf, isItemWithId, type Item, type Path, type Place, type Run } from "./operation.ts";
import { printAt } from "./place.ts";

/** The longest text that a step repeats to say which item it means. */
const MAX_QUOTED = 1000;

function isBulky(value: unknown): boolean {
  if (isContainer(value)) return keysOf(value).some((key) => isBulky(get(value, key)));
  const length = typeof value === "string" ? value.length : (bytesOf(value)?.length ?? 0);
  return length > MAX_QUOTED || value instanceof Blob;
}

function stepTo(list: unknown[], index: number, name: string): Item | Place {
  const item = list[index];
  const id = idOf(item, name);
  if (id !== undefined) return [index, name, id];
  return isBulky(item) ? { index, print: fingerprint(item) } : [index, null, item];
}

/** Whether `item` is the one that was at `index`. If so, the changes inside it are noted. */
function match(found: Findings, { before, path }: Stretch, index: number, item: unknown): boolean {
  if (Object.is(before[index], item)) return true;
  const id = idOf(item, found.id);
  if (id === undefined) return equal(before[index], item);
  if (id !== idOf(before[index], found.id)) return false;
  found.compare(before[index], item, [...path, [index, found.id, id]]);
  return true;
}

/** Leaves out the items at both ends that `isKept` says are still where they were. */
function trim(stretch: Stretch, isKept: (index: number, newIndex: number) => boolean): void {
  let { start, end, newEnd } = stretch;
  while (start < end && start < newEnd && isKept(start, start)) start++;
  while (start < end && start < newEnd && isKept(end - 1, newEnd - 1)) {
    end--;
    newEnd--;
  }
  Object.assign(stretch, { start, end, newEnd });
}

/** Notes the changes inside items as far as it can, and returns the stretch that still differs. */
function narrow(found: Findings, original: unknown[], result: unknown[], path: Path): Stretch {
  const [before, after] = [thawed(original), thawed(result)];
  const change = changeBetween(original, result);
  const stretch = { before, after, change, path, start: 0, end: before.length, newEnd: after.length };
  trim(stretch, (index, newIndex) => Object.is(before[index], after[newIndex]));
  // Before items are matched by content, which could take a new blank row for the one that was written to.
  diffEditedItems(found, stretch);
  trim(stretch, (index, newIndex) => match(found, stretch, index, after[newIndex]));
  return stretch;
}

/** For each item of the new stretch, its old index, with holes for the new ones. And the old indexes left over. */
function pairUp(found: Findings, stretch: Stretch): { sources: number[]; gone: number[] } {
  const { before, after, start, end, newEnd } = stretch;
  const keyOf = (item: unknown): unknown => idOf(item, found.id) ?? item;
  // Ids and values may repeat, so each has a stack of old indexes, with the first on top.
  const unmatched = new Map<unknown, number[]>();
  for (let index = end - 1; index >= start; index--) {
    const stack = unmatched.get(keyOf(before[index]));
    if (stack) stack.push(index);
    else unmatched.set(keyOf(before[index]), [index]);
  }
  const sources = new Array<number>(newEnd - start);
  for (let index = start; index < newEnd; index++) {
    const stack = unmatched.get(keyOf(after[index]));
    if (stack?.length && match(found, stretch, stack.at(-1)!, after[index]))
      sources[index - start] = stack.pop()!;
  }
  return { sources, gone: [...unmatched.values()].flat() };
}

/** The items that are new or have moved, each run in front of the next item that stays. */
function runsOf({ before, after, start, end }: Stretch, sources: number[], name: string): Run[] {
  const staying = new Set(longestIncreasing(sources));
  const runs: Run[] = [];
  let entries: Run[1] = [];
  for (const [offset, source] of [...sources, end].entries()) {
    if (source === undefined) {
      entries.push([after[start + offset]]);
    } else if (source !== end && !staying.has(offset)) {
      entries.push(stepTo(before, source, name));
    } else if (entries.length > 0) {
      runs.push([source < before.length ? stepTo(before, source, name) : null, entries]);
      entries = [];
    }
  }
  return runs;
}

/** The steps to the items at the `gone` indexes. One that leaves an equal item behind says which of them it is. */
function removalsOf(stretch: Stretch, gone: number[], name: string): (Item | Place)[] {
  const { before } = stretch;
  const hasId = (item: unknown): boolean => idOf(item, name) !== undefined;
  const goneCounts = tally(gone.map((index) => before[index]).filter((item) => !hasId(item)));
  return gone.map((index) => {
    const count = hasId(before[index]) ? 0 : countAt(stretch, index);
    if (!count || count === countIn(goneCounts, before[index])) return stepTo(before, index, name);
    const print = printAt(before, index);
    return { index, print, count, beside: [printAt(before, index - 1), printAt(before, index + 1)] };
  });
}

/**
 * Another tab may put the same item back at the same time. With an id, the later takes the earlier one's place.
 * With none, these steps remove the earlier. They find nothing in the list as it is here.
 */
function restoredTwice(stretch: Stretch, added: unknown[], name: string): (Item | Place)[] {
  const absent = added.filter((item) => idOf(item, name) === undefined && !countIn(countsOf(stretch), item));
  return absent.map((item) => stepTo([item], 0, name));
}

export function diffList(found: Findings, original: unknown[], result: unknown[], path: Path): void {
  const stretch = narrow(found, original, result, path);
  const { after, start, end, newEnd } = stretch;
  if ((start === end && start === newEnd) || diffPlaces(found, stretch)) return;

  const { sources, gone } = pairUp(found, stretch);
  let removed = removalsOf(stretch, gone, found.id);
  for (const item of removed.filter(isItemWithId)) found.left.set(item[2], [...path, item]);

  const added = after.slice(start, newEnd).filter((_, offset) => sources[offset] === undefined);
  const addedIds = new Set<unknown>(
    added.map((item) => idOf(item, found.id)).filter((id) => id !== undefined),
  );
  for (const id of addedIds) found.arrived.push([id, path]);
  if (found.isUndo) removed = removed.concat(restoredTwice(stretch, added, found.id));
  // A list that repeats an id on purpose must come back as it is.
  const isUnique =
    !addedIds.size || after.filter((item) => addedIds.has(idOf(item, found.id))).length === addedIds.size;
  found.operations.push([
    "list",
    path,
    removed,
    runsOf(stretch, sources, found.id),
    isUnique ? found.id : null,
  ]);
}
