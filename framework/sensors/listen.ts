import { runWithOwner } from "../reactivity/owner.ts";
import { follow, type Source } from "./source.ts";

/** The event that a target's `on…` property takes, or else one from the maps that list events without one. */
type EventOf<Target, Type extends string> = Target extends Window
  ? Type extends keyof WindowEventMap
    ? WindowEventMap[Type]
    : CustomEvent
  : Target extends { [Name in `on${Type}`]: ((event: infer Received) => unknown) | null }
    ? Received
    : Type extends keyof HTMLElementEventMap
      ? HTMLElementEventMap[Type]
      : CustomEvent;

/** Listens to an event for as long as the current owner lives. Returns a function that stops it sooner. */
export function listen<Target extends EventTarget, Type extends string>(
  target: Source<Target>,
  type: Type,
  handler: (event: NoInfer<EventOf<Target, Type>>) => void,
  options?: AddEventListenerOptions,
): () => void {
  // An effect may be what sends the event, as with `focus()`.
  const listener = (event: Event): void => runWithOwner(undefined, () => handler(event as never));
  return follow(target, (current) => {
    current.addEventListener(type, listener, options);
    return () => current.removeEventListener(type, listener, options);
  });
}
