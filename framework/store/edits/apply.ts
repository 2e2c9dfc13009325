import { noteShift, passOnIntent } from "../intent.ts";
import {
  type Container,
  type Data,
  get,
  has,
  isContainer,
  remove,
  set,
  shallowCopy,
  typeOf,
} from "../values.ts";
import { applyList } from "./apply-list.ts";
import { equal } from "./equal.ts";
import { fingerprint } from "./fingerprint.ts";
import { forward, isSamePath, locate, read, valueAt } from "./locate.ts";
import {
  isItemWithId,
  isPlace,
  isRecordKey,
  type Item,
  type ListOperation,
  type Move,
  type Operation,
  type Path,
  ROW,
  type Target,
} from "./operation.ts";
import { addressOf, noteRewrite } from "./place.ts";

/** How many moves a target remembers. Part of the storage format, since every tab must forget alike. */
const MAX_MOVES = 100;

/** Copies made here. Nothing else refers to one until it is frozen, so it can be changed in place. */
const copies = /* @__PURE__ */ new WeakSet<object>();

function writable(container: Container): Container {
  if (copies.has(container) && !Object.isFrozen(container)) return container;
  const copy = shallowCopy(container);
  copies.add(copy);
  passOnIntent(container, copy);
  return copy;
}

/** Makes the containers along `keys` writable, and returns the last. */
function open(target: Target, keys: unknown[]): Container {
  target.state = writable(target.state) as Data;
  let container: Container = target.state;
  for (const key of keys) {
    const part = writable(get(container, key) as Container);
    set(container, key, part);
    container = part;
  }
  return container;
}

/** Puts what `create` returns at `path`, which `keys` lead to. It may change the old value in place. */
function put(target: Target, path: Path, keys: unknown[], create: () => unknown): void {
  const oldPrint = isPlace(path.at(-1)!) && fingerprint(valueAt(target, keys));
  const value = create();
  if (oldPrint) noteRewrite(target, path.slice(0, -1), keys.at(-1) as number, oldPrint, fingerprint(value));
  set(open(target, keys.slice(0, -1)), keys.at(-1), value);
}

/** A snapshot holds the moves, and stays in format 1. */
const withPlainKeys = (path: Path): Path => path.map((step) => (isRecordKey(step) ? step.key : step));

const movesBut = (target: Target, from: Path): Move[] =>
  target.moves.filter(([older]) => !isSamePath(from, older));

function move(target: Target, path: Path, source: unknown[], listPath: Path): void {
  const keys = locate(target, listPath);
  // The item stays where it is if the list has gone, or has been moved into the item.
  if (!Array.isArray(valueAt(target, keys)) || equal(keys!.slice(0, source.length), source)) return;
  const item = path.at(-1) as Item;
  const from = withPlainKeys(forward(target, path));
  const to = withPlainKeys([...forward(target, listPath), item]);
  target.moves = [...movesBut(target, from), [from, to] as Move].slice(-MAX_MOVES);
  const list = open(target, keys!) as unknown[];
  const [value] = (open(target, source.slice(0, -1)) as unknown[]).splice(source.at(-1) as number, 1);
  applyList(list, [], [[null, [[value]]]], item[1]);
}

function changeList(target: Target, keys: unknown[], [, path, removed, runs, uniqueBy]: ListOperation): void {
  const list = open(target, keys) as unknown[];
  noteShift(list);
  const missing = applyList(list, removed, runs, uniqueBy);
  // They may have been moved to another list.
  for (const item of missing.filter(isItemWithId)) apply(target, ["delete", [...path, item]]);
}

function moveToEnd(container: Container, lastKeys: unknown[]): void {
  for (const key of lastKeys.filter((last) => has(container, last))) {
    const part = get(container, key);
    remove(container, key);
    set(container, key, part);
  }
}

/** The row at `path` after `operations`. */
function changeRow(target: Target, path: Path, operations: Operation[]): unknown {
  const { state, rewrites } = applyAll(rowOf(target, path), operations);
  if (rewrites) target.rewrites = rewrites;
  return state[ROW];
}

/** Applies one operation. One whose place has been deleted does nothing. */
export function apply(target: Target, operation: Operation): void {
  const [kind, path] = operation;
  const keys = locate(target, path);
  if (!keys) return;
  const value = valueAt(target, keys);
  switch (kind) {
    case "set":
      return put(target, path, keys, () => operation[2]);
    case "delete":
      return remove(open(target, keys.slice(0, -1)), keys.at(-1));
    case "move":
      return move(target, path, keys, operation[2]);
    case "list":
      if (Array.isArray(value)) changeList(target, keys, operation);
      return;
    case "order":
      if (isContainer(value) && !Array.isArray(value)) moveToEnd(open(target, keys), operation[2]);
      return;
    case "ensure":
      if (typeOf(value) !== typeOf(operation[2])) put(target, path, keys, () => operation[2]);
      return;
    case "within":
      if (isContainer(value)) put(target, path, keys, () => changeRow(target, path, operation[2]));
      return;
    case "forget":
      target.moves = movesBut(target, path);
  }
}

/** What the operations inside a `within` at `path` apply to. */
export function rowOf(target: Target, path: Path): Target {
  const { rewrites } = target;
  return { state: { [ROW]: read(target, path) }, moves: [], rewrites, address: addressOf(target, path) };
}

/** The result of `operations` on `target`, whose state must be sealed and stays as it is. */
export function applyAll(target: Target, operations: Operation[]): Target {
  const result = { ...target };
  for (const operation of operations) apply(result, operation);
  return result;
}
