import { type Data, get, isContainer, isData, isQuantity, keysOf, set, shallowCopy } from "../values.ts";
import { fingerprint } from "./fingerprint.ts";
import { read } from "./locate.ts";
import { idOf, isAdded, isPlace, type Operation, type Path, type Run, type Target } from "./operation.ts";

// Undo puts back what its step removed. These keep it from putting back what is there already.

/** Whether a value that undo would put back must be left out. Each yes counts one copy. */
export type IsDouble = (value: unknown) => boolean;

/** The state as it is, and kept in step with it, what it would be had nobody else touched it. */
export interface Worlds {
  real: Target;
  alone: Target;
  id: string;
  seen: number;
  isDouble?: IsDouble | undefined;
}

/** What two versions of one item have in common. */
function identityOf(item: unknown, id: string): string {
  const own = idOf(item, id);
  return own === undefined ? fingerprint(item) : `${typeof own} ${own}`;
}

/** All the records and the items of lists in a state, by identity. */
function census(value: unknown, id: string, found = new Map<string, unknown[]>()): Map<string, unknown[]> {
  if (!isContainer(value)) return found;
  for (const key of keysOf(value)) {
    const part = get(value, key);
    if (idOf(part, id) !== undefined || (Array.isArray(value) && !isQuantity(part))) {
      const identity = identityOf(part, id);
      if (!found.has(identity)) found.set(identity, []);
      found.get(identity)!.push(part);
    }
    census(part, id, found);
  }
  return found;
}

/** Two lists may well count their ids alike, so across lists an equal id is not enough. */
function isSameRecord(a: unknown, b: unknown, id: string): boolean {
  if (!isData(a) || !isData(b) || idOf(a, id) === undefined) return false;
  const shapeOf = (record: Data): unknown =>
    typeof record[id] === "string" ? Object.keys(record).sort() : record;
  return fingerprint(shapeOf(a)) === fingerprint(shapeOf(b));
}

/** Finds what undoing the step from `before` to `after` has doubled, in turning `now` into `result`. */
export function findDoubles(
  states: Record<"before" | "after" | "now" | "result", Data>,
  id: string,
): IsDouble | undefined {
  const [before, after, now, result] = [states.before, states.after, states.now, states.result].map((state) =>
    census(state, id),
  );
  const surplus = new Map<string, number>();
  for (const [identity, items] of result) {
    const count = (found: Map<string, unknown[]>): number => found.get(identity)?.length ?? 0;
    const putBack = items.length - count(now);
    if (putBack <= 0) continue;
    const isSame = (other: unknown): boolean =>
      !!before.get(identity)?.some((item) => isSameRecord(item, other, id));
    const countSame = (found: Map<string, unknown[]>): number =>
      found.get(identity)?.filter(isSame).length ?? 0;
    // What the step only moved comes back only if it was taken out. What it deleted, unless it has returned.
    const missing = count(before) - count(after) - Math.max(0, countSame(now) - countSame(after));
    if (putBack > missing) surplus.set(identity, putBack - Math.max(0, missing));
  }
  if (surplus.size === 0) return undefined;
  return (value) => {
    const left = surplus.get(identityOf(value, id)) ?? 0;
    surplus.set(identityOf(value, id), left - 1);
    return left > 0;
  };
}

/** `value` less the doubles in the lists inside it. */
function prune(value: unknown, isDouble: IsDouble): unknown {
  if (!isContainer(value) || value instanceof Set) return value;
  const copy = Array.isArray(value) ? [] : shallowCopy(value);
  for (const key of keysOf(value)) {
    const part = get(value, key);
    if (!Array.isArray(copy)) set(copy, key, prune(part, isDouble));
    else if (!isDouble(part)) copy.push(prune(part, isDouble));
  }
  return copy;
}

/** The identities that the list at `path` has gained through other tabs. */
function gainedBy(path: Path, { real, alone, id }: Worlds): Set<string> {
  const identitiesIn = (list: unknown): string[] =>
    Array.isArray(list) ? list.map((item) => identityOf(item, id)) : [];
  const gained = new Set(identitiesIn(read(real, path)));
  for (const identity of identitiesIn(read(alone, path))) gained.delete(identity);
  return gained;
}

/** `operation`, less what it would put back a second time or over another tab's item. */
export function withoutDoubles(operation: Operation, worlds: Worlds): Operation | undefined {
  const { id, isDouble } = worlds;
  const pruned = (value: unknown): unknown => (isDouble ? prune(value, isDouble) : value);
  const [kind, path] = operation;
  if (kind === "set") {
    const last = path.at(-1)!;
    const isRename = isPlace(last) && last.count === 1;
    if (isRename && gainedBy(path.slice(0, -1), worlds).has(identityOf(operation[2], id))) return undefined;
    const isRecord = idOf(operation[2], id) !== undefined;
    return isRecord && isDouble?.(operation[2]) ? undefined : [kind, path, pruned(operation[2])];
  }
  if (kind !== "list") return operation;
  const gained = gainedBy(path, worlds);
  const runs = operation[3].map(([before, entries]): Run => {
    const kept: Run[1] = [];
    for (const entry of entries) {
      if (!isAdded(entry)) kept.push(entry);
      else if (!gained.has(identityOf(entry[0], id)) && !isDouble?.(entry[0])) kept.push([pruned(entry[0])]);
    }
    return [before, kept];
  });
  return [kind, path, operation[2], runs, operation[4]];
}
