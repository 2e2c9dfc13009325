import type { ArrayChange } from "../intent.ts";
import type { Operation, Path } from "./operation.ts";

/** What is known of a change apart from its two states. */
export interface Circumstances {
  /** The serial number of the last rewrite that the old state has. */
  seen?: number;
  /** Whether undo or redo made the new state. */
  isUndo?: boolean;
}

/** What a comparison of two states has found so far. */
export interface Findings extends Circumstances {
  /** The property that identifies an item. */
  id: string;
  operations: Operation[];
  /** The ids that left a list, each with its old path, and those that arrived in one, with the list's path. */
  left: Map<unknown, Path>;
  arrived: [id: unknown, list: Path][];
  /** The empty containers that `ensure` operations put in place. */
  created: Set<object>;
  compare(before: unknown, after: unknown, path: Path): void;
  /** The operations of a `within`. */
  compareRows(before: unknown[], after: unknown[]): Operation[];
}

/** Two versions of an array. They differ only from `start`, up to `end` in the old and `newEnd` in the new. */
export interface Stretch {
  /** A copy, which takes each write to a place as it is noted. */
  before: unknown[];
  after: unknown[];
  change: ArrayChange;
  path: Path;
  start: number;
  end: number;
  newEnd: number;
  /** How many items of `before` have each content, once that has been needed. */
  counts?: Map<unknown, number>;
}
