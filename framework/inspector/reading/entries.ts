// Takes values apart without running any of the app's code.
import { Blueprint } from "../../dom/region.ts";
import { Cell } from "../../reactivity/cell.ts";
import { Computed } from "../../reactivity/computed.ts";
import { DIRTY, PENDING } from "../../reactivity/flags.ts";
import { ForwardedSignal } from "../../reactivity/forwarded-signal.ts";
import { Owner } from "../../reactivity/owner.ts";
import { toRaw } from "../../reactivity/raw.ts";
import { isReactive } from "../../reactivity/reactive.ts";
import { SignalNode } from "../../reactivity/signal.ts";

/** A named value. */
export interface Entry {
  name: string;
  value?: unknown;
  /** What holds the value: "signal", "computed" and so on. */
  holder?: string | undefined;
  /** Whether `value` was thrown. */
  isError?: boolean;
  /** Set in the place of `value`, if only the app's code can tell it. */
  evaluate?: () => unknown;
}

function computedEntry(name: string, computed: Computed<unknown>): Entry {
  const holder = "computed";
  if (computed.flags & (DIRTY | PENDING)) return { name, holder, evaluate: () => computed.value };
  return { name, holder, value: computed.result, isError: computed.failed };
}

/** A value, or what it holds if it is a signal. */
export function entryOf(name: string, value: unknown): Entry {
  try {
    if (value instanceof Cell) return entryOf(name, value.current);
    if (value instanceof Computed) return computedEntry(name, value);
    if (value instanceof ForwardedSignal) return { name, holder: "signal", evaluate: () => value.value };
    if (value instanceof SignalNode) return { name, holder: "signal", value: value.current };
    return { name, value, holder: isReactive(value) ? "reactive" : undefined };
  } catch (error) {
    return { name, value: error, isError: true };
  }
}

/** Whether it is JSX, built or not. To look inside would build it, or show only Oriel's own fields. */
export const isView = (value: unknown): boolean => value instanceof Blueprint || value instanceof Owner;

function propertyEntry(object: object, key: string): Entry {
  const field = Object.getOwnPropertyDescriptor(object, key)!;
  if (!field.get) return entryOf(key, field.value);
  const evaluate = (): unknown => field.get!.call(object);
  // `reactive` turns the fields of a class instance into accessors of its own.
  if (field.set && isReactive(object)) return entryOf(key, toRaw(evaluate()));
  return { name: key, holder: "getter", evaluate };
}

function take<T>(items: Iterable<T>, limit: number): T[] {
  const taken: T[] = [];
  for (const item of items) {
    if (taken.length === limit) break;
    taken.push(item);
  }
  return taken;
}

/** What is inside a value. `first` costs only as much as it gives. */
export interface Contents {
  count: number;
  first(limit: number): Entry[];
}

const isList = (value: object): value is ArrayLike<unknown> =>
  Array.isArray(value) || (ArrayBuffer.isView(value) && !(value instanceof DataView));

function listContents(list: ArrayLike<unknown>): Contents {
  const at = (index: number): Entry =>
    Object.hasOwn(list, index) ? propertyEntry(list, String(index)) : { name: String(index) };
  return {
    count: list.length,
    first: (limit) => Array.from({ length: Math.min(limit, list.length) }, (_, index) => at(index)),
  };
}

/** `nameKey` gives the text for a key of a `Map`. It may throw, as a revoked proxy does. */
export function contentsOf(given: unknown, nameKey: (key: unknown) => string): Contents | undefined {
  if (typeof given !== "object" || !given || isView(given) || given instanceof Node) return undefined;
  const value = toRaw(given);
  if (isList(value)) return listContents(value);
  if (value instanceof Map) {
    const first = (limit: number): Entry[] =>
      take(value, limit).map(([key, item]) => entryOf(nameKey(key), item));
    return { count: value.size, first };
  }
  if (value instanceof Set) {
    const first = (limit: number): Entry[] =>
      take(value, limit).map((item, index) => entryOf(`${index}`, item));
    return { count: value.size, first };
  }
  const keys = Object.keys(value);
  return {
    count: keys.length,
    first: (limit) => keys.slice(0, limit).map((key) => propertyEntry(value, key)),
  };
}
