import { fault } from "../diagnostics/report.ts";
import { bytesOf, get, isContainer, isObject, keysOf, typeOf } from "./values.ts";

// Development only: clear errors for the writes that freezing reports badly, or cannot stop.

type Method = (...args: unknown[]) => unknown;

let arrayGuards: PropertyDescriptorMap | undefined;
let dateGuards: PropertyDescriptorMap | undefined;

/** For each binary value in state, the bytes that it came in with. */
const originalBytes = /* @__PURE__ */ new WeakMap<object, Uint8Array>();
const binariesWithin = /* @__PURE__ */ new WeakMap<object, object[]>();
let hasBinaries = false;

/** An app's own immer draft of a frozen array finds these methods too, and may use them. */
function guards(prototype: object, names: string[], refuse: (name: string) => Error): PropertyDescriptorMap {
  const guard = (name: string): Method =>
    function (this: object, ...args) {
      if (Object.isFrozen(this)) throw refuse(name);
      return (Reflect.get(prototype, name) as Method).apply(this, args);
    };
  return Object.fromEntries(names.map((name) => [name, { value: guard(name) }]));
}

/** Called on each value as it becomes state, before it is frozen. */
export function guardWrites(value: unknown): void {
  const bytes = bytesOf(value);
  if (bytes) {
    hasBinaries = true;
    if (!originalBytes.has(value as object)) originalBytes.set(value as object, bytes.slice());
  } else if (Array.isArray(value)) {
    arrayGuards ??= guards(
      Array.prototype,
      ["push", "pop", "shift", "unshift", "splice", "sort", "reverse", "fill"],
      (name) => fault("write-outside-action", `\`${name}\` on a store's array`),
    );
    Object.defineProperties(value, arrayGuards);
  } else if (value instanceof Date) {
    dateGuards ??= guards(
      Date.prototype,
      Object.getOwnPropertyNames(Date.prototype).filter((name) => name.startsWith("set")),
      () => fault("changed-in-place", "Date"),
    );
    Object.freeze(Object.defineProperties(value, dateGuards));
  }
}

function findBinaries(value: unknown): object[] {
  if (!isContainer(value)) return isObject(value) && originalBytes.has(value) ? [value] : [];
  let found = binariesWithin.get(value);
  if (!found) {
    found = keysOf(value).flatMap((key) => findBinaries(get(value, key)));
    binariesWithin.set(value, found);
  }
  return found;
}

/** Throws if a typed array in `state` has been written to, and puts its bytes back. */
export function checkBinaries(state: object): void {
  for (const binary of hasBinaries ? findBinaries(state) : []) {
    const original = originalBytes.get(binary)!;
    const bytes = bytesOf(binary)!;
    if (bytes.every((byte, index) => byte === original[index])) continue;
    bytes.set(original);
    throw fault("changed-in-place", typeOf(binary));
  }
}
