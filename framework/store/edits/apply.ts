import { type Container, type Data, get, has, isContainer, remove, set, shallowCopy } from "../values.ts";
import { applyList } from "./apply-list.ts";
import { equal } from "./equal.ts";
import { forward, locate, startsWith, valueAt } from "./locate.ts";
import type { Item, Operation, Path, Target } from "./operation.ts";

/** How many moves a target remembers. Part of the storage format, since every tab must forget alike. */
const MAX_MOVES = 100;

/** Copies made here. Nothing else refers to one until it is frozen, so it can be changed in place. */
const copies = /* @__PURE__ */ new WeakSet<object>();

function writable(container: Container): Container {
  if (!copies.has(container) || Object.isFrozen(container)) copies.add((container = shallowCopy(container)));
  return container;
}

/** Makes the containers along `keys` writable, and returns the last. */
function open(target: Target, keys: unknown[]): Container {
  let container: Container = (target.state = writable(target.state) as Data);
  for (const key of keys) set(container, key, (container = writable(get(container, key) as Container)));
  return container;
}

function move(target: Target, path: Path, source: unknown[], listPath: Path): void {
  const keys = locate(target, listPath);
  // The item stays where it is if the list has gone, or has been moved into the item.
  if (!Array.isArray(valueAt(target, keys)) || equal(keys!.slice(0, source.length), source)) return;
  const from = forward(target, path);
  const item = path.at(-1) as Item;
  target.moves = [
    ...target.moves.filter(([older]) => !startsWith(from, older) || older.length < from.length),
    [from, [...forward(target, listPath), item]] as [Path, Path],
  ].slice(-MAX_MOVES);
  const list = open(target, keys!) as unknown[];
  const [value] = (open(target, source.slice(0, -1)) as unknown[]).splice(source.at(-1) as number, 1);
  applyList(list, [], [[null, [[value]]]], item[1]);
}

/** Applies one operation. One whose place has been deleted does nothing. */
export function apply(target: Target, operation: Operation): void {
  const [kind, path] = operation;
  const keys = locate(target, path);
  if (!keys) return;
  const value = valueAt(target, keys);
  if (kind === "set") {
    set(open(target, keys.slice(0, -1)), keys.at(-1), operation[2]);
  } else if (kind === "delete") {
    remove(open(target, keys.slice(0, -1)), keys.at(-1));
  } else if (kind === "move") {
    move(target, path, keys, operation[2]);
  } else if (Array.isArray(value)) {
    if (kind !== "list") return;
    for (const item of applyList(open(target, keys) as unknown[], operation[2], operation[3], operation[4])) {
      if (item[1] !== null) apply(target, ["delete", [...path, item]]);
    }
  } else if (kind === "order" && isContainer(value)) {
    const container = open(target, keys);
    for (const key of operation[2].filter((last) => has(container, last))) {
      const part = get(container, key);
      remove(container, key);
      set(container, key, part);
    }
  }
}

/** The result of `operations` on `target`, whose state must be sealed and stays as it is. */
export function applyAll(target: Target, operations: Operation[]): Target {
  const result = { ...target };
  for (const operation of operations) apply(result, operation);
  return result;
}
