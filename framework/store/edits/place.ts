import { fingerprint } from "./fingerprint.ts";
import { isPlace, nameOfStep, type Path, type Place, type Rewrite, type Target } from "./operation.ts";

// An item with no id is known by its content, which every write to it changes. So a target remembers the latest
// writes, and an edit that has not seen them follows them to its item. All of this is part of the storage format.

/** How many rewrites a target remembers. */
const MAX_REWRITES = 256;

/** The serial number of the latest rewrite. */
export const latestOf = (rewrites: Rewrite[] = []): number => rewrites.at(-1)?.[0] ?? 0;

/** A short name for what `path` leads to. A place counts by its index, which its content does not change. */
export function addressOf({ address = "" }: Target, path: Path): string {
  return fingerprint([address, ...path.map((step) => (isPlace(step) ? step.index : nameOfStep(step)))]);
}

/** Notes that the item at `index` of the array at `list` has been overwritten. */
export function noteRewrite(target: Target, list: Path, index: number, from: string, to: string): void {
  const { rewrites = [] } = target;
  const serial = latestOf(rewrites) + 1;
  const rewrite: Rewrite = [serial, addressOf(target, list), index, from, to];
  target.rewrites = [...rewrites.slice(1 - MAX_REWRITES), rewrite];
}

/** The rewrites in the array at `list` that follow the one numbered `seen`, unless some have been forgotten. */
export function rewritesSince(target: Target, list: Path, seen: number): Rewrite[] | undefined {
  const { rewrites = [] } = target;
  if (rewrites.length > 0 && rewrites[0][0] > seen + 1) return undefined;
  const address = addressOf(target, list);
  return rewrites.filter(([serial, array]) => serial > seen && array === address);
}

/** The index closest to `index` that `matches`, or -1. The lower wins a tie. */
export function nearest(length: number, index: number, matches: (at: number) => boolean): number {
  const start = Math.min(index, length);
  for (let distance = 0; distance <= length; distance++) {
    if (start - distance >= 0 && start - distance < length && matches(start - distance))
      return start - distance;
    if (distance > 0 && start + distance < length && matches(start + distance)) return start + distance;
  }
  return -1;
}

/** The index of an item that is being written to, or -1. `missed` gives the rewrites that its writer had not seen. */
export function findPlace(list: unknown[], place: Place, missed: () => Rewrite[] | undefined): number {
  const { index, count } = place;
  let { print } = place;
  const isAtIndex = (): boolean => index < list.length && fingerprint(list[index]) === print;
  if (isAtIndex()) return index;
  const rewrites = missed();
  if (!rewrites) return -1;
  for (const [, , at, from, to] of rewrites) if (at === index && from === print) print = to;
  if (isAtIndex()) return index;

  // Items have shifted, so only content can tell.
  const prints = Array.from(list, fingerprint);
  // Among equal items, the one that has gone may be this one.
  const isAmongEquals = count !== 1 && print === place.print;
  if (isAmongEquals && prints.filter((other) => other === print).length < count!) return -1;
  for (const [, , , from, to] of rewrites) if (from === print && !prints.includes(print)) print = to;
  return nearest(list.length, index, (at) => prints[at] === print);
}

/** The fingerprint of the item at `index`, or "" past either end. */
export const printAt = (list: unknown[], index: number): string =>
  index >= 0 && index < list.length ? fingerprint(list[index]) : "";

/** The index of an item that is being moved or removed, or -1. Those at the `taken` indexes are spoken for. */
export function findByPrint(list: unknown[], place: Place, taken?: Set<number>): number {
  const { index, print, count, beside } = place;
  const isEqual = (at: number): boolean => !taken?.has(at) && fingerprint(list[at]) === print;
  if (beside) {
    const hasNeighbour = (at: number): boolean =>
      printAt(list, at - 1) === beside[0] || printAt(list, at + 1) === beside[1];
    const found = nearest(list.length, index, (at) => isEqual(at) && hasNeighbour(at));
    // Among equal items, the one that has gone may be this one.
    if (found >= 0 || list.filter((item) => fingerprint(item) === print).length < count!) return found;
  }
  return nearest(list.length, index, isEqual);
}
