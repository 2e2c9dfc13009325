import { type Data, isObject } from "../values.ts";

// These types are part of the storage format: docs/storage-format.md. They may never change their meaning.

/**
 * An array's item: the one nearest to `index` whose property `name` is `value`, or, with no name, that equals
 * `value`. `length` is the array's length, and is given only where an item without an id is overwritten.
 */
export type Item = [index: number, name: string | null, value: unknown, length?: number];

/** A key of an object, a key of a `Map` or `Set`, or an array's item. */
export type Step = string | [key: unknown] | Item;
export type Path = Step[];

/** Items that go in front of another, or at the end. Each is new, or is taken from elsewhere in the list. */
export type Run = [before: Item | null, items: (Item | [added: unknown])[]];

export type Operation =
  | [kind: "set", path: Path, value: unknown]
  | [kind: "delete", path: Path]
  | [kind: "order", path: Path, lastKeys: unknown[]]
  | [kind: "list", path: Path, removed: Item[], runs: Run[], uniqueBy: string | null]
  | [kind: "move", path: Path, list: Path];

/** Where an item was, and where it went. */
export type Move = [from: Path, to: Path];

/** State that operations are applied to. */
export interface Target {
  state: Data;
  /** The latest moves between lists, oldest first. An edit that has not seen a move follows its item. */
  moves: Move[];
}

/** The id of an array's item, if it has one. */
export function idOf(item: unknown, name: string | null): unknown {
  const id = isObject(item) && name !== null ? (item as Data)[name] : undefined;
  return typeof id === "string" || typeof id === "number" || typeof id === "bigint" ? id : undefined;
}

/** The key, id or value in a step, without the hints. */
export function nameOfStep(step: Step): unknown {
  return typeof step === "string" ? step : step[step.length > 1 ? 2 : 0];
}
