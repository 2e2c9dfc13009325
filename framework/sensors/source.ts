import { effect } from "../reactivity/effect.ts";
import { computed } from "../reactivity/computed.ts";
import { isSignal } from "../reactivity/is-signal.ts";
import type { ReadonlySignal } from "../reactivity/signal.ts";
import { untrack } from "../reactivity/untrack.ts";

/** A value, or a signal or a function that gives one. While it is empty, a sensor waits. */
export type Source<T> =
  T | null | undefined | ReadonlySignal<T | null | undefined> | (() => T | null | undefined);

/** Calls `start` for each value of the source, and what that returns when the value or the owner has gone. */
export function follow<T>(source: Source<T>, start: (value: T) => () => void): () => void {
  const latest = isSignal(source)
    ? source
    : computed(typeof source === "function" ? (source as () => unknown) : () => source);
  return effect(() => {
    // A server has nothing to sense.
    const value = globalThis.document && (latest.value as T | null | undefined);
    return value && untrack(() => start(value));
  });
}
