import { Owner, owner, setOwner } from "./owner.ts";

/** Names a value that is handed down the ownership tree. `T` is the value's type. */
export interface Channel<T> {
  readonly carries?: T;
}

/** An owner that offers one value to all that is created under it. Other owners carry no context at all. */
export class Provider<T> extends Owner {
  channel: Channel<T>;
  value: T;

  constructor(parent: Owner | undefined, channel: Channel<T>, value: T) {
    super(parent);
    this.channel = channel;
    this.value = value;
  }
}

/** Offers `value` to the rest of the running body. Whatever called that body puts its own owner back. */
export function offer<T>(channel: Channel<T>, value: T): Provider<T> {
  const provider = new Provider(owner, channel, value);
  setOwner(provider);
  return provider;
}

/** The nearest value offered on `channel` at or above `from`. */
export function lookUp<T>(channel: Channel<T>, from: Owner | undefined): T | undefined {
  for (; from; from = from.parent) {
    if (from instanceof Provider && from.channel === channel) return from.value as T;
  }
  return undefined;
}
