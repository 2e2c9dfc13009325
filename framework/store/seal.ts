import { fault } from "../diagnostics/report.ts";
import { isReactive } from "../reactivity/reactive.ts";
import { guardWrites } from "./guard-writes.ts";
import { type Data, get, isCollection, isContainer, isObject, keysOf, set, shallowCopy } from "./values.ts";

/** Far beyond real data and well within the call stack, so only a cycle gets here. */
export const MAX_DEPTH = 500;

/** A copy of a `reactive` value that shares nothing with it. Other values come back as they are. */
export function detach(value: unknown, depth = 0): unknown {
  if (!isReactive(value)) return value;
  if (depth > MAX_DEPTH) throw fault("circular-state", MAX_DEPTH);
  if (value instanceof Set) return new Set([...value].map((item) => detach(item, depth + 1)));
  const copy = shallowCopy(value as Data);
  for (const key of keysOf(copy)) set(copy, key, detach(get(copy, key), depth + 1));
  return Object.setPrototypeOf(copy, Object.getPrototypeOf(value) as object);
}

function refuseChange(): never {
  throw fault("write-outside-action", "A write to a frozen Map or Set");
}

/**
 * Makes `value` fit to be state: frozen all the way down, with copies in place of `reactive` values, which
 * must stay their owners' to change. Parts that `previous` has too are sealed already.
 */
export function seal<T>(value: T, previous?: unknown, depth = 0): T {
  if (!isObject(value) || Object.isFrozen(value)) return value;
  if (depth > MAX_DEPTH) throw fault("circular-state", MAX_DEPTH);
  let own = detach(value);
  if (own instanceof Set) {
    own = new Set([...own].map((item) => seal(item, undefined, depth + 1)));
  } else if (Array.isArray(own)) {
    const before = Array.isArray(previous) ? previous : [];
    for (let index = 0; index < own.length; index++) {
      if (own[index] !== before[index]) own[index] = seal(own[index], before[index], depth + 1);
    }
  } else if (isContainer(own)) {
    for (const key of keysOf(own)) {
      const part = get(own, key);
      if (isObject(part)) set(own, key, seal(part, previous && get(previous as Data, key), depth + 1));
    }
  }
  if (__DEV__) guardWrites(own);
  if (isCollection(own)) {
    // Freezing does not reach a collection's entries.
    for (const name of ["set", "add", "delete", "clear"])
      Object.defineProperty(own, name, { value: refuseChange });
  }
  if (isContainer(own)) Object.freeze(own);
  return own as T;
}
