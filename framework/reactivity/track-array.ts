import { type GraphNode, track, trigger } from "./graph.ts";
import { RAW, toRaw } from "./raw.ts";
import type { Wrap } from "./track-object.ts";
import { untrack } from "./untrack.ts";

type Method = (...args: unknown[]) => unknown;

const MUTATOR = /^(push|pop|shift|unshift|splice|sort|reverse|fill|copyWithin)$/;
const SEARCH = /^(includes|indexOf|lastIndexOf)$/;

/** A proxy that tracks an array as a whole: most readers iterate, and most changes shift every index. */
export function trackArray(array: unknown[], wrap: Wrap): unknown[] {
  const source: GraphNode = { flags: 0, subs: undefined, subsTail: undefined };
  return new Proxy(array, {
    get(target, key, proxy) {
      if (key === RAW) return target;
      const value: unknown = Reflect.get(target, key, proxy);
      if (typeof value === "function" && typeof key === "string") {
        const method = value as Method;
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
