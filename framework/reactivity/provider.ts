import { Owner, owner, setOwner } from "./owner.ts";

/** Names a value that is handed down the ownership tree. `T` is the value's type. */
export interface Channel<T> {
  readonly carries?: T;
}

/** An owner that a body puts over the rest of itself to hand something down. Other owners carry no context. */
export class Provision extends Owner {}

class Provider<T> extends Provision {
  channel: Channel<T>;
  value: T;

  constructor(parent: Owner | undefined, channel: Channel<T>, value: T) {
    super(parent);
    this.channel = channel;
    this.value = value;
  }
}

/** Offers `value` to the rest of the running body. Whatever called that body puts its own owner back. */
export function offer<T>(channel: Channel<T>, value: T): void {
  setOwner(new Provider(owner, channel, value));
}

/** The nearest value offered on `channel` at or above `from`. */
export function lookUp<T>(channel: Channel<T>, from: Owner | undefined): T | undefined {
  for (; from; from = from.parent) {
    if (from instanceof Provider && from.channel === channel) return from.value as T;
  }
  return undefined;
}
