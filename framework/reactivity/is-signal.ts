import { Owner } from "./owner.ts";
import { type ReadonlySignal, SignalNode } from "./signal.ts";

/** Tells a signal or a computed from data that merely has a `value` property. */
export function isSignal(value: unknown): value is ReadonlySignal<unknown> {
  return value instanceof SignalNode || (value instanceof Owner && "value" in value);
}
