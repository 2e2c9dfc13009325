import {
  type Container,
  type Data,
  get,
  has,
  isCollection,
  isData,
  isObject,
  keysOf,
  typeOf,
} from "../values.ts";
import { apply } from "./apply.ts";
import { diffList, type Findings } from "./diff-list.ts";
import { equal } from "./equal.ts";
import { locate } from "./locate.ts";
import { idOf, type Operation, type Path, type Target } from "./operation.ts";

function diffKeys(found: Findings, before: Container, after: Container, path: Path): void {
  const pathTo = (key: unknown): Path => [...path, isCollection(after) ? [key] : (key as string)];
  const kept = keysOf(before).filter((key) => {
    if (!has(after, key)) found.operations.push(["delete", pathTo(key)]);
    return has(after, key);
  });
  // New keys land at the end. `last` lists the keys from the first that would then be out of order.
  const last = [];
  let position = 0;
  let reordered = false;
  for (const key of keysOf(after)) {
    const value = get(after, key);
    const isNew = !has(before, key);
    if (isNew) found.operations.push(["set", pathTo(key), value]);
    else if (!Object.is(get(before, key), value)) found.compare(get(before, key), value, pathTo(key));
    // An object sorts its integer keys itself.
    if (!isCollection(after) && key === String((key as number) >>> 0)) continue;
    if (!isNew && !last.length) position = kept.indexOf(key, position) + 1;
    if (isNew || last.length || !position) {
      last.push(key);
      reordered ||= !isNew;
    }
  }
  if (reordered) found.operations.push(["order", path, last]);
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

function search(from: Data, to: Data, id: string): Findings {
  const found: Findings = {
    id,
    operations: [],
    left: new Map(),
    arrived: [],
    compare(before, after, path) {
      if (Array.isArray(before) && Array.isArray(after)) diffList(found, before, after, path);
      else if (comparable(before, after, id)) diffKeys(found, before as Container, after as Container, path);
      else if (!equal(before, after)) found.operations.push(["set", path, after]);
    },
  };
  diffKeys(found, from, to, []);
  return found;
}

/** The operations that turn one sealed state into another. Parts that they share are not looked into. */
export function diff(before: Data, after: Data, id: string): Operation[] {
  const { operations, left, arrived } = search(before, after, id);
  // An id that left one list and arrived in another is a move. The rest is worked out with the moves made.
  const moves: Operation[] = [];
  const moved: Target = { state: before, moves: [] };
  // From the back, so that each move leaves the indexes of the next as they were.
  for (const [key, list] of arrived.reverse()) {
    const from = left.get(key);
    // A move must not rely on earlier ones to find its places: the log may remember other moves than these.
    moved.moves = [];
    if (!left.delete(key) || !locate(moved, from!) || !locate(moved, list)) continue;
    moves.push(["move", from!, list]);
    apply(moved, moves.at(-1)!);
  }
  return moves.length ? [...moves, ...search(moved.state, after, id).operations] : operations;
}
