import { startedEmpty } from "../intent.ts";
import { seal } from "../seal.ts";
import { type Data, emptyLike, isObject } from "../values.ts";
import { apply, rowOf } from "./apply.ts";
import { diff } from "./diff.ts";
import { findDoubles, type IsDouble, type Worlds, withoutDoubles } from "./doubles.ts";
import { equal } from "./equal.ts";
import { locate, read } from "./locate.ts";
import { addedBy, type Operation, type Path, ROW, type Target } from "./operation.ts";

/** The part of `operation` that overwrites nothing which another tab has changed, if any. */
function allowedPart(worlds: Worlds, operation: Operation): Operation | undefined {
  const { real, alone, id } = worlds;
  const isUntouched = (path: Path): boolean => equal(read(alone, path), read(real, path), true);
  const [kind, path] = operation;
  const within = (operations: Operation[]): Operation => {
    const rows = { ...worlds, real: rowOf(real, path), alone: rowOf(alone, path) };
    // Sealed, so that the trial changes neither in place.
    seal(rows.real.state);
    seal(rows.alone.state);
    return ["within", path, applyAllowed(rows, operations)];
  };
  switch (kind) {
    case "list":
      return [
        kind,
        path,
        operation[2].filter((item) => isUntouched([...path, item])),
        operation[3],
        operation[4],
      ];
    case "move": {
      const isThere = (place: Path): boolean => !!locate({ state: real.state, moves: [] }, place);
      return isThere(path) && !isThere([...operation[2], path.at(-1)!]) ? operation : undefined;
    }
    case "within":
      return within(operation[2]);
    case "order":
      return operation;
  }
  if (isUntouched(path)) return operation;
  // Another tab has added to a container that this step created. Only this step's part is taken out.
  const created = read(alone, path);
  if (!isObject(created) || !startedEmpty.has(created) || !read(real, path)) return undefined;
  return within(diff({ [ROW]: created }, { [ROW]: emptyLike(created) }, id, { seen: worlds.seen }));
}

/** Applies each operation as far as it is allowed, and returns what was applied. */
function applyAllowed(worlds: Worlds, operations: Operation[]): Operation[] {
  const applied = [];
  for (const operation of operations) {
    let allowed = allowedPart(worlds, operation);
    if (allowed) allowed = withoutDoubles(allowed, worlds);
    if (allowed) {
      apply(worlds.real, allowed);
      applied.push(allowed);
    }
    apply(worlds.alone, operation);
  }
  return applied;
}

/** Spares the commonest steps, which change a field or add an item, a search of the whole state. */
function mayPutBack(operation: Operation): boolean {
  if (operation[0] === "list") return addedBy(operation).length > 0;
  return operation[0] === "within" || (operation[0] === "set" && isObject(operation[2]));
}

/** A change to take back. `seen` is the serial number of the last rewrite that `after` has. */
export interface Step {
  before: Data;
  after: Data;
  seen: number;
}

/** Takes a step back out of the present state, except where that has changed again. */
export function revert({ before, after, seen }: Step, present: Target, id: string): Data {
  const { state: now } = present;
  if (now === after) return before;
  const operations = diff(after, before, id, { seen });
  function attempt(isDouble?: IsDouble): Data {
    const real = { ...present };
    applyAllowed({ real, alone: { state: after, moves: [] }, id, seen, isDouble }, operations);
    return real.state;
  }
  // What comes back twice shows only in the result, since an item may be put back before it is taken out.
  const first = attempt();
  const isDouble = operations.some(mayPutBack)
    ? findDoubles({ before, after, now, result: first }, id)
    : undefined;
  const result = isDouble ? attempt(isDouble) : first;
  return equal(result, now) ? now : result;
}
