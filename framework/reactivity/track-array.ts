import { type GraphNode, reader, setReader, track, trigger } from "./graph.ts";
import { RAW, toRaw } from "./raw.ts";
import type { Wrap } from "./track-object.ts";
import { untrack } from "./untrack.ts";

type Method = (...args: unknown[]) => unknown;

const MUTATOR = /^(push|pop|shift|unshift|splice|reverse|fill|copyWithin)$/;
const SEARCH = /^(includes|indexOf|lastIndexOf)$/;

/** Sorts without depending on the array, but on what `compare` reads: the order is stale once that changes. */
function sort(proxy: unknown[], compare?: (a: unknown, b: unknown) => number): unknown[] {
  const outer = reader;
  const tracked = (a: unknown, b: unknown): number => {
    setReader(outer);
    const order = compare!(a, b);
    setReader(undefined);
    return order;
  };
  return untrack(() => Array.prototype.sort.call(proxy, compare && tracked) as unknown[]);
}

/** A proxy that tracks an array as a whole: most readers iterate, and most changes shift every index. */
export function trackArray(array: unknown[], wrap: Wrap): unknown[] {
  const source: GraphNode = { flags: 0, subs: undefined, subsTail: undefined };
  return new Proxy(array, {
    get(target, key, proxy) {
      if (key === RAW) return target;
      const value: unknown = Reflect.get(target, key, proxy);
      if (typeof value === "function" && typeof key === "string") {
        const method = value as Method;
        if (key === "sort") return sort.bind(undefined, proxy);
        // `push` reads the length, which must not make an effect depend on its own write.
        if (MUTATOR.test(key)) return (...args: unknown[]) => untrack(() => method.apply(proxy, args));
        // Items are compared as they are read, wrapped.
        if (SEARCH.test(key))
          return (item: unknown, ...rest: unknown[]) => method.call(proxy, wrap(item), ...rest);
      }
      track(source);
      return wrap(value);
    },
    has(target, key) {
      if (key === RAW) return true;
      track(source);
      return key in target;
    },
    ownKeys(target) {
      track(source);
      return Reflect.ownKeys(target);
    },
    set(target, key, value: unknown) {
      if (!(key in target) || !Object.is(toRaw(Reflect.get(target, key)), toRaw(value))) trigger(source);
      return Reflect.set(target, key, toRaw(value));
    },
    deleteProperty(target, key) {
      if (key in target) trigger(source);
      return Reflect.deleteProperty(target, key);
    },
  });
}
