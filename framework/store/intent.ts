// Two states do not always show what an action meant: [1, 2] becomes [2, 3] by two writes to a pair, or by
// `shift` and `push`. Drafts note here what they saw, so that edits merge as they were meant.

interface Lineage {
  /** Shared by all versions of one container. It is none of them, so that they can be freed. */
  origin: object;
  /** How many of the versions so far had items added, removed or sorted. */
  shifts: number;
}

const lineages = /* @__PURE__ */ new WeakMap<object, Lineage>();

/** The containers that were empty when they were assigned, as by `??= []`. */
export const startedEmpty: WeakSet<object> = /* @__PURE__ */ new WeakSet();

/** The states that undo or redo has made. */
export const undone: WeakSet<object> = /* @__PURE__ */ new WeakSet();

function lineageOf(container: object): Lineage {
  if (!lineages.has(container)) lineages.set(container, { origin: {}, shifts: 0 });
  return lineages.get(container)!;
}

/** Notes that `to` is the next version of the container `from`. */
export function passOnIntent(from: object, to: object): void {
  if (startedEmpty.has(from)) startedEmpty.add(to);
  lineages.set(to, lineageOf(from));
}

/** Notes that this version of an array has had items added, removed or sorted. */
export function noteShift(array: object): void {
  const { origin, shifts } = lineageOf(array);
  lineages.set(array, { origin, shifts: shifts + 1 });
}

/** What all versions of `value` have in common, if it has ever had another. */
export const originOf = (value: unknown): object | undefined => lineages.get(value as object)?.origin;

/**
 * How one array became another: by adding, removing or sorting, or only by writes to its places. Otherwise a new
 * array was assigned, perhaps over one that is known to be a list.
 */
export type ArrayChange = "shifted" | "written" | "assigned" | "assigned over a list";

export function changeBetween(before: unknown[], after: unknown[]): ArrayChange {
  const [old, next] = [lineages.get(before), lineages.get(after)];
  if (old && old.origin === next?.origin) return old.shifts === next.shifts ? "written" : "shifted";
  return old?.shifts || next?.shifts ? "assigned over a list" : "assigned";
}
