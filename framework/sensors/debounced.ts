import { computed } from "../reactivity/computed.ts";
import { effect } from "../reactivity/effect.ts";
import { type ReadonlySignal, signal } from "../reactivity/signal.ts";
import { untrack } from "../reactivity/untrack.ts";

/** Follows a signal or a function, once it has kept still for `milliseconds`. It starts with the present value. */
export function debounced<T>(source: ReadonlySignal<T> | (() => T), milliseconds: number): ReadonlySignal<T> {
  const latest = typeof source === "function" ? computed(source) : source;
  const settled = signal(untrack(() => latest.value));
  effect(() => {
    const { value } = latest;
    if (untrack(() => Object.is(value, settled.value))) return undefined;
    const timer = setTimeout(() => (settled.value = value), milliseconds);
    return () => clearTimeout(timer);
  });
  return settled;
}
