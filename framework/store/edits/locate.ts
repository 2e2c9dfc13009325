import { type Container, get, has, isCollection, isData } from "../values.ts";
import { equal } from "./equal.ts";
import { idOf, type Item, nameOfStep, type Path, type Target } from "./operation.ts";

/** The index of `item` in `list` as it is now, or -1. The search spreads out from where it used to be. */
export function findItem(list: unknown[], [index, name, value, length]: Item, taken?: Set<number>): number {
  const inPlace = length === list.length;
  // In a tuple or a grid, numbers and rows repeat, and only their place tells them apart.
  if (inPlace && !(value && (typeof value === "string" || isData(value)))) return index;
  const start = Math.min(index, list.length);
  for (let offset = 0; Math.abs(offset) <= list.length; offset = offset < 0 ? -offset : -offset - 1) {
    const at = start + offset;
    if (at < 0 || at >= list.length || taken?.has(at)) continue;
    if (name === null ? equal(list[at], value, true) : Object.is(idOf(list[at], name), value)) return at;
  }
  return inPlace ? index : -1;
}

/** The keys and indexes that lead along `path`. Only its last key need not exist yet. */
function follow(value: unknown, path: Path): unknown[] | undefined {
  const keys = [];
  for (const step of path) {
    let key = nameOfStep(step);
    if (typeof step === "string" ? !isData(value) : step.length === 1 && !isCollection(value))
      return undefined;
    if (typeof step !== "string" && step.length > 1) {
      key = Array.isArray(value) ? findItem(value, step as Item) : -1;
      if (key === -1) return undefined;
    }
    keys.push(key);
    value = has(value as Container, key) && get(value as Container, key);
  }
  return keys;
}

export function startsWith(path: Path, prefix: Path): boolean {
  return (
    prefix.length <= path.length && prefix.every((step, at) => nameOfStep(step) === nameOfStep(path[at]))
  );
}

/** `path`, or else where it leads after the latest moves between lists. */
export function forward({ state, moves }: Target, path: Path): Path {
  for (const [from, to] of moves) {
    if (startsWith(path, from) && !follow(state, path)) path = [...to, ...path.slice(from.length)];
  }
  return path;
}

/** The keys and indexes that lead to `path` now, or nothing if something on the way has been deleted. */
export function locate(target: Target, path: Path): unknown[] | undefined {
  return follow(target.state, path) ?? follow(target.state, forward(target, path));
}

export function valueAt(target: Target, keys: unknown[] | undefined): unknown {
  return keys?.reduce(
    (value, key) => (has(value as Container, key) ? get(value as Container, key) : undefined),
    target.state,
  );
}
