import { effect } from "../reactivity/effect.ts";
import { type ReadonlySignal, signal } from "../reactivity/signal.ts";
import { untrack } from "../reactivity/untrack.ts";

type Subscription = (() => unknown) | { unsubscribe(): unknown };

/**
 * A signal of an outside store. `subscribe` is given a function to call at each change, and returns
 * what ends the subscription. `read` gives the present value. A server reads once, and does not subscribe.
 */
export function from<T>(subscribe: (changed: () => void) => Subscription, read: () => T): ReadonlySignal<T>;
/** A signal of the last value that an observable sent, which is undefined until it sends one. */
export function from<T>(subscribe: (next: (value: T) => void) => Subscription): ReadonlySignal<T | undefined>;
export function from<T>(
  subscribe: (changed: (sent?: T) => void) => Subscription,
  read?: () => T,
): ReadonlySignal<T | undefined> {
  const current = signal(read && untrack(read));
  if (!globalThis.document) return current;
  effect(() => {
    let isActive = true;
    function update(sent?: T): void {
      if (isActive) current.value = read ? untrack(read) : sent;
    }
    const subscription = untrack(() => subscribe(update));
    // Some stores start only for their first subscriber, and do not tell it so.
    if (read) update();
    return () => {
      isActive = false;
      if (typeof subscription === "function") subscription();
      else subscription.unsubscribe();
    };
  });
  return current;
}
