import { startedEmpty } from "../intent.ts";
import {
  type Container,
  type Data,
  emptyLike,
  get,
  has,
  isCollection,
  isContainer,
  isData,
  isEmpty,
  isObject,
  keysOf,
  typeOf,
} from "../values.ts";
import { apply } from "./apply.ts";
import { diffList } from "./diff-list.ts";
import { equal } from "./equal.ts";
import type { Circumstances, Findings } from "./findings.ts";
import { locate } from "./locate.ts";
import { idOf, type Key, nameOfStep, type Operation, type Path, ROW, type Target } from "./operation.ts";

/** An object sorts such keys itself. */
const isIntegerKey = (key: unknown): boolean => key === String((key as number) >>> 0);

/** The keys that must be moved to the end to give the order of `after`, where new keys land anyway. */
function keysOutOfOrder(before: Container, after: Container): unknown[] {
  const kept = keysOf(before).filter((key) => has(after, key));
  const keys = keysOf(after).filter((key) => isCollection(after) || !isIntegerKey(key));
  let position = 0;
  for (const [index, key] of keys.entries()) {
    position = kept.indexOf(key, position) + 1;
    if (position > 0) continue;
    const last = keys.slice(index);
    return last.some((later) => has(before, later)) ? last : [];
  }
  return [];
}

/** Whether both are objects that stand for the same thing, or both collections with keys that can be stored. */
function comparable(before: unknown, after: unknown, id: string): boolean {
  if (isData(before)) return isData(after) && idOf(before, id) === idOf(after, id);
  return (
    isCollection(before) &&
    typeOf(before) === typeOf(after) &&
    ![...before.keys(), ...keysOf(after as Container)].some(isObject)
  );
}

/** Whether two tabs that both create `value` under one key mean to fill the same container. */
function isShared(value: unknown, isParentShared: boolean, id: string): value is Container {
  if (!isContainer(value)) return false;
  if (!Array.isArray(value) && !comparable(emptyLike(value), value, id)) return false;
  if (startedEmpty.has(value) || isEmpty(value)) return true;
  // No draft sees what is assigned inside a new object, as by `(state.weeks ??= {}).mon ??= []`.
  const mayBeTuple = Array.isArray(value) && value.length > 1 && idOf(value[0], id) === undefined;
  return isParentShared && !mayBeTuple;
}

/** Notes the changes under a key that both containers have, or only `after`. */
function diffKey(found: Findings, before: Container, after: Container, path: Path, step: Key): void {
  const key = nameOfStep(step);
  const isNew = !has(before, key);
  const old = isNew ? undefined : get(before, key);
  const value = get(after, key);
  if (!isNew && Object.is(old, value)) return;
  const id = idOf(old, found.id);
  if (old == null && isShared(value, found.created.has(before), found.id)) {
    const empty = emptyLike(value);
    found.created.add(empty);
    found.operations.push(["ensure", [...path, step], empty]);
    found.compare(empty, value, [...path, step]);
  } else if (isNew) {
    found.operations.push(["set", [...path, step], value]);
  } else if (id !== undefined && String(id) !== String(key) && comparable(old, value, found.id)) {
    // Another tab may put a different record here. Not so where the key is the id.
    found.compare(old, value, [...path, { key: step, name: found.id, id }]);
  } else {
    found.compare(old, value, [...path, step]);
  }
}

function diffKeys(found: Findings, before: Container, after: Container, path: Path): void {
  const stepTo = (key: unknown): Key => (isCollection(after) ? [key] : (key as string));
  for (const key of keysOf(before)) {
    if (!has(after, key)) found.operations.push(["delete", [...path, stepTo(key)]]);
  }
  for (const key of keysOf(after)) diffKey(found, before, after, path, stepTo(key));
  const last = keysOutOfOrder(before, after);
  if (last.length > 0) found.operations.push(["order", path, last]);
}

function search(from: Data, to: Data, id: string, known: Circumstances): Findings {
  const found: Findings = {
    ...known,
    id,
    operations: [],
    left: new Map(),
    arrived: [],
    created: new Set(),
    compare(before, after, path) {
      if (Array.isArray(before) && Array.isArray(after)) diffList(found, before, after, path);
      else if (comparable(before, after, id)) diffKeys(found, before as Container, after as Container, path);
      else if (!equal(before, after)) found.operations.push(["set", path, after]);
    },
    compareRows: (before, after) => diff({ [ROW]: before }, { [ROW]: after }, id, known),
  };
  diffKeys(found, from, to, []);
  return found;
}

/** The operations that turn one sealed state into another. Parts that they share are not looked into. */
export function diff(before: Data, after: Data, id: string, known: Circumstances = {}): Operation[] {
  const { operations, left, arrived } = search(before, after, id, known);
  // An id that left one list and arrived in another is a move. The rest is worked out with the moves made.
  if (!arrived.some(([key]) => left.has(key))) return operations;
  const first = operations.filter(([kind]) => kind === "ensure");
  const moved: Target = { state: before, moves: [] };
  for (const operation of first) apply(moved, operation);
  // From the back, so that each move leaves the indexes of the next as they were.
  for (const [key, list] of arrived.reverse()) {
    const from = left.get(key);
    left.delete(key);
    // A move must not rely on earlier ones to find its places: the log may remember other moves than these.
    moved.moves = [];
    if (!from || !locate(moved, from) || !locate(moved, list)) continue;
    first.push(["move", from, list]);
    apply(moved, first.at(-1)!);
  }
  return [...first, ...search(moved.state, after, id, known).operations];
}
