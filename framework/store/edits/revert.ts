import type { Data } from "../values.ts";
import { apply } from "./apply.ts";
import { diff } from "./diff.ts";
import { equal } from "./equal.ts";
import { locate, valueAt } from "./locate.ts";
import type { Move, Operation, Path, Target } from "./operation.ts";

/** Takes the change from `before` to `after` back out of `now`, except where `now` has changed again. */
export function revert(before: Data, after: Data, now: Data, moves: Move[], id: string): Data {
  if (now === after) return before;
  // What the state would be had nobody else touched it, kept in step with the real one.
  const alone: Target = { state: after, moves: [] };
  const real: Target = { state: now, moves };
  const read = (target: Target, path: Path): unknown => valueAt(target, locate(target, path));
  const untouched = (path: Path): boolean => equal(read(alone, path), read(real, path), true);

  for (const operation of diff(after, before, id)) {
    const [kind, path] = operation;
    let allowed: Operation | false = operation;
    if (kind === "list") {
      const removed = operation[2].filter((item) => untouched([...path, item]));
      allowed = [kind, path, removed, operation[3], operation[4]];
    } else if (kind === "move") {
      allowed = !!locate({ state: real.state, moves: [] }, path) && operation;
    } else if (kind !== "order") {
      allowed = untouched(path) && operation;
    }
    if (allowed) apply(real, allowed);
    apply(alone, operation);
  }
  return equal(real.state, now) ? now : real.state;
}
