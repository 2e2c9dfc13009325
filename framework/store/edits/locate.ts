import { type Container, get, has, isCollection, isData } from "../values.ts";
import { equal } from "./equal.ts";
import {
  idOf,
  isItem,
  isPlace,
  isRecordKey,
  type Item,
  nameOfStep,
  type Path,
  type Place,
  type Step,
  type Target,
} from "./operation.ts";
import { findByPrint, findPlace, nearest, rewritesSince } from "./place.ts";

/** What `keyIn` gives for a step that leads nowhere. Any other value may be a Map's key. */
const NOWHERE = /* @__PURE__ */ Symbol();

/** The index of `item` in `list` as it is now, or -1. The search spreads out from where it used to be. */
export function findItem(list: unknown[], item: Item | Place, taken?: Set<number>): number {
  if (isPlace(item)) return findByPrint(list, item, taken);
  const [index, name, value, length] = item;
  const inPlace = length === list.length;
  // In a tuple or a grid, numbers and rows repeat, and only their place tells them apart.
  if (inPlace && !(value && (typeof value === "string" || isData(value)))) return index;
  const found = nearest(list.length, index, (at) => {
    if (taken?.has(at)) return false;
    return name === null ? equal(list[at], value, true) : Object.is(idOf(list[at], name), value);
  });
  return found < 0 && inPlace ? index : found;
}

const partOf = (container: unknown, key: unknown): unknown =>
  has(container as Container, key) ? get(container as Container, key) : undefined;

function keyIn(value: unknown, step: Step): unknown {
  if (typeof step === "string") return isData(value) ? step : NOWHERE;
  if (isRecordKey(step)) {
    const key = keyIn(value, step.key);
    return key !== NOWHERE && Object.is(idOf(partOf(value, key), step.name), step.id) ? key : NOWHERE;
  }
  if (!isItem(step) && !isPlace(step)) return isCollection(value) ? step[0] : NOWHERE;
  const index = Array.isArray(value) ? findItem(value, step) : -1;
  return index < 0 ? NOWHERE : index;
}

/** The keys and indexes that lead along `path`. Only its last key need not exist yet. */
function follow(state: unknown, path: Path): unknown[] | undefined {
  const keys = [];
  let value = state;
  for (const step of path) {
    const key = keyIn(value, step);
    if (key === NOWHERE) return undefined;
    keys.push(key);
    value = partOf(value, key);
  }
  return keys;
}

export function startsWith(path: Path, prefix: Path): boolean {
  return (
    prefix.length <= path.length && prefix.every((step, at) => nameOfStep(step) === nameOfStep(path[at]))
  );
}

export const isSamePath = (a: Path, b: Path): boolean => a.length === b.length && startsWith(a, b);

/** `path`, or else where it leads after the latest moves between lists. */
export function forward({ state, moves }: Target, path: Path): Path {
  for (const [from, to] of moves) {
    if (startsWith(path, from) && !follow(state, path)) path = [...to, ...path.slice(from.length)];
  }
  return path;
}

/** The keys and indexes that lead to `path` now, or nothing if something on the way has been deleted. */
export function locate(target: Target, path: Path): unknown[] | undefined {
  const last = path.at(-1);
  if (!last || !isPlace(last) || last.seen === undefined)
    return follow(target.state, path) ?? follow(target.state, forward(target, path));
  const listPath = path.slice(0, -1);
  const keys = locate(target, listPath);
  const list = valueAt(target, keys);
  if (!Array.isArray(list)) return undefined;
  const index = findPlace(list, last, () => rewritesSince(target, listPath, last.seen!));
  return index < 0 ? undefined : [...keys!, index];
}

export function valueAt(target: Target, keys: unknown[] | undefined): unknown {
  return keys?.reduce(partOf, target.state);
}

/** The value that `path` leads to now, if any. */
export const read = (target: Target, path: Path): unknown => valueAt(target, locate(target, path));
