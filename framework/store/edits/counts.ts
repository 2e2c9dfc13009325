import { isObject } from "../values.ts";
import type { Stretch } from "./findings.ts";
import { fingerprint } from "./fingerprint.ts";

/** How many items have each content. */
type Counts = Map<unknown, number>;

const contentOf = (item: unknown): unknown => (isObject(item) ? fingerprint(item) : item);

export const countIn = (counts: Counts, item: unknown): number => counts.get(contentOf(item)) ?? 0;

export function addToCount(counts: Counts, item: unknown, change: number): void {
  counts.set(contentOf(item), countIn(counts, item) + change);
}

export function tally(items: unknown[]): Counts {
  const counts: Counts = new Map();
  for (const item of items) addToCount(counts, item, 1);
  return counts;
}

/** The counts of the array as it was, with the writes that have been noted so far. */
export function countsOf(stretch: Stretch): Counts {
  stretch.counts ??= tally(stretch.before);
  return stretch.counts;
}

export const countAt = (stretch: Stretch, index: number): number =>
  countIn(countsOf(stretch), stretch.before[index]);
