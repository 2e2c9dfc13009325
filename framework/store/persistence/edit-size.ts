import { rowOf } from "../edits/apply.ts";
import { read } from "../edits/locate.ts";
import {
  addedBy,
  idOf,
  isItem,
  isItemWithId,
  isPlace,
  nameOfStep,
  type Operation,
  type Path,
  type Step,
  type Target,
} from "../edits/operation.ts";
import type { Data } from "../values.ts";
import { blobsIn } from "./blobs.ts";
import { measure } from "./measure.ts";

/** What an operation takes apart from its values, in bytes. */
const OPERATION_SIZE = 20;

/**
 * A long text is written whole at each keystroke. Counted in full, each would bring on a compaction that writes it
 * again. So overwriting a value of this many bytes counts for a share of its size.
 */
const LARGE_VALUE = 4000;
const OVERWRITE_SHARE = 0.1;

/** In bytes. `overwritten` is the part of `written` that replaced large values. */
interface Tally {
  written: number;
  dropped: number;
  overwritten: number;
}

/** How an error names a step. */
function labelOf(step: Step): unknown {
  if (isPlace(step)) return step.index;
  return isItem(step) && !isItemWithId(step) ? step[0] : nameOfStep(step);
}

/** Measures each part under its own path, so that an error says where in the state the fault is. */
function writtenBy(operation: Operation, labels: unknown[]): number {
  if (operation[0] === "set") return measure(operation[2], labels);
  let size = OPERATION_SIZE;
  if (operation[0] !== "list") return size;
  for (const item of addedBy(operation)) size += measure(item, [...labels, idOf(item, operation[4]) ?? "[]"]);
  return (
    size + measure(operation[2], []) + OPERATION_SIZE * operation[3].flatMap(([, entries]) => entries).length
  );
}

/** The size of what an operation replaces or removes, with the content of its Blobs. */
function droppedBy(operation: Operation, before: Target): number {
  const [kind, path] = operation;
  let paths: Path[] = [];
  if (kind === "list") paths = operation[2].map((item) => [...path, item]);
  if (kind === "set" || kind === "delete") paths = [path];
  const values = paths.map((place) => read(before, place));
  return [...values.map((value) => measure(value, [])), ...blobsIn(values).map(({ size }) => size)].reduce(
    (sum, size) => sum + size,
    0,
  );
}

/** `skipped` is how many steps at the start of each path the `outer` labels stand for. */
function count(
  tally: Tally,
  operations: Operation[],
  before: Target,
  outer: unknown[],
  skipped: number,
): void {
  for (const operation of operations) {
    const labels = [...outer, ...operation[1].slice(skipped).map(labelOf)];
    if (operation[0] === "within") {
      count(tally, operation[2], rowOf(before, operation[1]), labels, 1);
      continue;
    }
    const written = writtenBy(operation, labels);
    const dropped = droppedBy(operation, before);
    tally.written += written;
    tally.dropped += dropped;
    if (operation[0] === "set" && written >= LARGE_VALUE) tally.overwritten += Math.min(written, dropped);
  }
}

/** How far operations on `before` bring the next compaction nearer, in bytes. Throws if they cannot be stored. */
export function sizeOfEdit(operations: Operation[], before: Data, namespace: string): number {
  const tally = { written: 0, dropped: 0, overwritten: 0 };
  count(tally, operations, { state: before, moves: [] }, [namespace], 0);
  const { written, dropped, overwritten } = tally;
  // Only compaction frees what was deleted. Counted twice, it brings one on once half the snapshot has gone.
  return Math.max(written - overwritten + Math.ceil(overwritten * OVERWRITE_SHARE), 2 * (dropped - written));
}
