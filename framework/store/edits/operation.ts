import { type Data, isObject } from "../values.ts";

// These types are part of the storage format: docs/storage-format.md. They may never change their meaning.

/**
 * An array's item: the one nearest to `index` whose property `name` is `value`, or, with no name, that equals
 * `value`. `length` is the array's length, and is given only where an item without an id is overwritten.
 */
export type Item = [index: number, name: string | null, value: unknown, length?: number];

/** An array's item that has no id, known by its fingerprint. Since format 1.1. */
export interface Place {
  index: number;
  print: string;
  /** How many items had this content. Given with one of the next two. */
  count?: number;
  /** Where the item is written to: the last rewrite that the writer had seen. */
  seen?: number;
  /** Where it is removed from among equal ones: its neighbours' fingerprints, or "" at an end. */
  beside?: [before: string, after: string];
}

/** A key of an object, or of a `Map` or `Set`. */
export type Key = string | [key: unknown];

/** A key, for as long as it holds the record whose property `name` is `id`. Since format 1.1. */
export interface RecordKey {
  key: Key;
  name: string;
  id: unknown;
}

export type Step = Key | RecordKey | Item | Place;
export type Path = Step[];

export type Added = [value: unknown];

/** Items that go in front of another, or at the end. Each is new, or is taken from elsewhere in the list. */
export type Run = [before: Item | Place | null, items: (Item | Place | Added)[]];

export type ListOperation = [
  kind: "list",
  path: Path,
  removed: (Item | Place)[],
  runs: Run[],
  uniqueBy: string | null,
];

export type Operation =
  | [kind: "set", path: Path, value: unknown]
  | [kind: "delete", path: Path]
  | [kind: "order", path: Path, lastKeys: unknown[]]
  | ListOperation
  | [kind: "move", path: Path, list: Path]
  // Since format 1.1.
  | [kind: "ensure", path: Path, empty: unknown]
  | [kind: "within", path: Path, operations: Operation[]]
  | [kind: "forget", path: Path];

/** The key that the paths inside a `within` start from. */
export const ROW = "row";

/** Where an item was, and where it went. */
export type Move = [from: Path, to: Path];

/** A write to a place: the address of its array, its index, and the item's fingerprints before and after. */
export type Rewrite = [serial: number, array: string, index: number, from: string, to: string];

/** State that operations are applied to. */
export interface Target {
  state: Data;
  /** The latest moves between lists, oldest first. An edit that has not seen a move follows its item. */
  moves: Move[];
  /** The latest writes to places, oldest first. Since format 1.1. */
  rewrites?: Rewrite[] | undefined;
  /** Inside a `within`, the address of the row. */
  address?: string;
}

export const isPlace = (step: Step): step is Place => isObject(step) && "print" in step;

export const isRecordKey = (step: Step): step is RecordKey => isObject(step) && "key" in step;

export const isItem = (step: Step): step is Item => Array.isArray(step) && step.length > 1;

export const isItemWithId = (step: Step): step is Item => isItem(step) && step[1] !== null;

export const isAdded = (entry: Item | Place | Added): entry is Added => !isPlace(entry) && !isItem(entry);

/** The id of an array's item, if it has one. */
export function idOf(item: unknown, name: string | null): string | number | bigint | undefined {
  const id = isObject(item) && name !== null ? (item as Data)[name] : undefined;
  return typeof id === "string" || typeof id === "number" || typeof id === "bigint" ? id : undefined;
}

/** The key, id or content in a step, without the hints. */
export function nameOfStep(step: Step): unknown {
  if (typeof step === "string") return step;
  if (isRecordKey(step)) return nameOfStep(step.key);
  if (isPlace(step)) return step.print;
  return isItem(step) ? step[2] : step[0];
}

/** The values that a `list` adds. */
export function addedBy([, , , runs]: ListOperation): unknown[] {
  return runs.flatMap(([, entries]) => entries.filter(isAdded).map(([value]) => value));
}
