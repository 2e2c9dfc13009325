import { current, isDraft } from "immer";
import { fault } from "../diagnostics/report.ts";
import { checkDepth } from "./check-depth.ts";
import { detach } from "./detach.ts";
import { copies, handleOf, PROTO_STAND_IN } from "./drafts/handle.ts";
import { guardWrites } from "./guard-writes.ts";
import { passOnIntent } from "./intent.ts";
import { isSealed, markSealed } from "./sealed-mark.ts";
import {
  type Container,
  type Data,
  get,
  has,
  hasSameParts,
  isCollection,
  isContainer,
  isObject,
  keysOf,
  set,
  shallowCopy,
  thawed,
} from "./values.ts";

function refuseChange(): never {
  throw fault("write-outside-action", "A write to a frozen Map or Set");
}

function sealItems(items: unknown[], previous: unknown, depth: number): void {
  const before = Array.isArray(previous) && isSealed(previous) ? thawed(previous) : [];
  for (let index = 0; index < items.length; index++) {
    const item = items[index];
    if (item !== before[index] && isObject(item)) items[index] = seal(item, before[index], depth);
  }
}

/** immer no longer knows a draft of ours once its action has returned. */
const isAnyDraft = (value: unknown): boolean => isObject(value) && (!!handleOf(value) || isDraft(value));

/** `container`, or a copy if it has keys that only an action may use. */
function withFinalKeys(container: Container, depth: number): Container {
  if (container instanceof Map) {
    if (![...container.keys()].some(isAnyDraft)) return container;
    return new Map(
      [...container].map(([key, part]) => [isAnyDraft(key) ? seal(key, undefined, depth) : key, part]),
    );
  }
  if (!(PROTO_STAND_IN in container)) return container;
  const entries = Object.entries(container).map(([key, part]) => [
    key === PROTO_STAND_IN ? "__proto__" : key,
    part,
  ]);
  return Object.setPrototypeOf(Object.fromEntries(entries), Object.getPrototypeOf(container) as object);
}

/** Seals a copy of a sealed array by the `keys` at which it may differ, so that its length costs nothing. */
function sealChangedItems(items: unknown[], base: unknown[], keys: unknown[], depth: number): unknown[] {
  let isSame = items.length === base.length;
  for (const key of keys.filter((changed) => has(items, changed)))
    set(items, key, seal(get(items, key), undefined, depth));
  for (const key of keys) isSame &&= Object.is(get(items, key), get(base, key));
  if (isSame) return base;
  freeze(items);
  return items;
}

/** Seals the parts of a container that is not frozen. Returns it, or a new one where parts cannot be replaced. */
function sealParts(container: Container, previous: unknown, depth: number): Container {
  if (container instanceof Set) return new Set([...container].map((item) => seal(item, undefined, depth)));
  if (Array.isArray(container)) {
    sealItems(container, previous, depth);
    return container;
  }
  const own = withFinalKeys(container, depth);
  for (const key of keysOf(own)) {
    const part = get(own, key);
    if (isObject(part)) set(own, key, seal(part, previous && get(previous as Data, key), depth));
  }
  return own;
}

function freeze(container: Container): void {
  if (__DEV__ && !Object.isFrozen(container)) guardWrites(container);
  if (isCollection(container)) {
    // Freezing does not reach a collection's entries.
    for (const name of [container instanceof Map ? "set" : "add", "delete", "clear"]) {
      Object.defineProperty(container, name, { value: refuseChange });
    }
  }
  markSealed(container);
  copies.delete(container);
}

/**
 * Makes `value` fit to be state: frozen all the way down, with its content in place of each draft, and with
 * copies in place of `reactive` values, which must stay their owners' to change. Parts that `previous` has too
 * are sealed already.
 */
export function seal<T>(value: T, previous?: unknown, depth = 0): T {
  if (!isObject(value) || isSealed(value)) return value;
  checkDepth(depth);
  const handle = handleOf(value);
  if (handle) return seal(handle.content(), handle.base, depth) as T;
  // It is from a `produce` of the app's own, which will revoke it.
  if (isDraft(value)) return seal(current<unknown>(value), previous, depth) as T;
  const { base, changedKeys } = copies.get(value) ?? {};
  if (changedKeys)
    return sealChangedItems(value as unknown[], base as unknown[], changedKeys, depth + 1) as T;

  const isFrozen = Object.isFrozen(value);
  if (!isContainer(value)) {
    if (__DEV__ && !isFrozen) guardWrites(value);
    return detach(value) as T;
  }
  const writable = isFrozen ? shallowCopy(value) : (detach(value) as Container);
  let own = sealParts(writable, base ?? previous, depth + 1);

  // What an action changed and changed back, or the app froze itself, keeps its identity.
  if (base && hasSameParts(own, base)) return base as T;
  if (isFrozen && !isCollection(own) && hasSameParts(own, value)) own = value;
  if (own !== value) passOnIntent(value, own);
  freeze(own);
  return own as T;
}

/**
 * `seal` for what has just come from storage, where nothing is frozen, `reactive` or a draft. Not asking that of
 * each object makes a large store load sooner (`npm run bench:store`).
 */
export function sealStored(value: object, depth = 0): unknown {
  const isArray = Array.isArray(value);
  if (isSealed(value) || (!isArray && Object.getPrototypeOf(value) !== Object.prototype))
    return seal(value, undefined, depth);
  checkDepth(depth);
  const parts = value as Data;
  if (isArray) {
    for (let index = 0; index < value.length; index++) {
      if (isObject(value[index])) value[index] = sealStored(value[index], depth + 1);
    }
  } else {
    for (const key in parts) {
      const part = parts[key];
      if (isObject(part)) parts[key] = sealStored(part, depth + 1);
    }
  }
  if (__DEV__) guardWrites(value);
  markSealed(value);
  return value;
}
