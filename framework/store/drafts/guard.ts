import { current } from "immer";
import { fault } from "../../diagnostics/report.ts";
import { tooDeep } from "../check-depth.ts";
import { passOnIntent, startedEmpty } from "../intent.ts";
import { type Container, get, isContainer, isEmpty, isObject, set } from "../values.ts";
import { HANDLE, type Handle, handleOf } from "./handle.ts";

/** The drafts of one outermost action. */
export interface Session {
  isOpen: boolean;
  /** The drafts that have been written to, and those above them. */
  changed: Guard[];
  /** Makes a draft of a frozen value that is not part of another draft. */
  draft(base: Container): Guard;
  /** Has immer draft the base of `guard` as a tree of its own. */
  draftApart(guard: Guard): Container;
  /** Puts a guard in front of a part that immer has drafted. */
  guard(draft: Container, base: Container, parent: Guard): Guard;
}

/** The state that a draft stands for. Any other value stands for itself. */
export function baseOf(value: unknown): unknown {
  return (isObject(value) && handleOf(value)?.base) || value;
}

/**
 * The proxy handler in front of one of immer's drafts. immer drafts, copies and finishes. A guard adds what
 * docs/store.md promises beyond that. Symbols pass through, so immer takes the proxy for the draft itself.
 */
export abstract class Guard implements Handle, ProxyHandler<object> {
  readonly session: Session;
  parent: Guard | undefined;
  readonly base: Container;
  readonly proxy: Container;
  /** immer's draft, which may not have been asked for yet. */
  private made: Container | undefined;
  /** What has taken the draft's place, such as its result. */
  protected successor: Container | undefined;
  isChanged = false;
  /** The objects that have been read or written, by key. A draft is there as its guard. */
  parts: Map<unknown, object> | undefined;
  written: Set<unknown> | undefined;

  constructor(session: Session, draft: Container | undefined, base: Container, parent: Guard | undefined) {
    this.session = session;
    this.parent = parent;
    this.base = base;
    this.made = draft;
    // Not the draft as the target: the engine would check every answer against it, through immer's traps.
    this.proxy = new Proxy(Array.isArray(base) ? [] : {}, this) as Container;
  }

  get draft(): Container {
    this.made ??= this.makeDraft();
    return this.made;
  }

  protected makeDraft(): Container {
    this.parent = undefined;
    return this.session.draftApart(this);
  }

  /** Where writes go. */
  get data(): Container {
    return this.successor ?? this.draft;
  }

  /** A property of the draft. */
  protected abstract property(key: string | symbol): unknown;

  get(_: object, key: string | symbol): unknown {
    return key === HANDLE ? this : this.property(key);
  }

  getPrototypeOf(): object | null {
    return Object.getPrototypeOf(this.base) as object | null;
  }

  preventExtensions(target: object): boolean {
    return Reflect.preventExtensions(Object.setPrototypeOf(target, this.getPrototypeOf()) as object);
  }

  /** Where to read from. immer revokes a draft when it finishes it, but one that has not changed is its base. */
  get source(): Container {
    return this.isChanged || (this.made && this.session.isOpen) ? this.data : this.base;
  }

  content(): Container {
    if (!this.session.isOpen || !this.isChanged) return this.isChanged ? this.data : this.base;
    try {
      return current(this.proxy);
    } catch (error) {
      // immer follows a cycle until the stack is full. Firefox has a class of its own for that.
      throw error instanceof RangeError || (error as Error).name === "InternalError" ? tooDeep() : error;
    }
  }

  /** The value under `key`, as the action gets it. */
  read(key: unknown): unknown {
    const known = this.parts?.get(key);
    if (known) return handOut(known);
    const found = get(this.source, key);
    if (!isObject(found) || !this.session.isOpen) return found;
    const base = get(this.base, key);
    // immer would also draft an instance of a class that is marked `immerable`.
    if (!isContainer(base)) return base;
    const value = this.made ? found : get(this.draft, key);
    if (value === base) return value;
    // What the action has frozen may hold drafts, which need no second one.
    const part = (handleOf(base) as Guard | undefined) ?? this.session.guard(value as Container, base, this);
    this.keepPart(key, part);
    return part.proxy;
  }

  write(key: unknown, value: unknown): void {
    this.change();
    const part = this.admit(value);
    const replaced = this.parts?.get(key);
    if (replaced instanceof Guard) replaced.replacedBy(part);
    // immer takes 0 and -0 for the same value, and would skip the write.
    if (part === 0) set(this.data, key, null);
    set(this.data, key, handOut(part));
    this.written ??= new Set();
    this.written.add(key);
    if (isObject(part)) this.keepPart(key, part);
    else this.parts?.delete(key);
  }

  /** Must come before each write. */
  change(): void {
    if (!this.session.isOpen) throw fault("write-outside-action", "A draft that outlived its action");
    if (this.isChanged) return;
    // First, since it decides whether there is a parent.
    this.made ??= this.makeDraft();
    this.isChanged = true;
    this.session.changed.push(this);
    this.parent?.change();
  }

  /** A value that is being written, or its guard. What is frozen gets a draft, so that it can be changed here. */
  protected admit(value: unknown): unknown {
    if (!isObject(value)) return value;
    const guard = handleOf(value) as Guard | undefined;
    if (guard && !guard.session.isOpen) return this.admit(guard.content());
    if (guard) {
      // immer would ask for it in the middle of the write.
      guard.made ??= guard.makeDraft();
      return guard;
    }
    if (!isContainer(value)) return value;
    if (Object.isFrozen(value)) return this.session.draft(value);
    if (isEmpty(value)) startedEmpty.add(value);
    return value;
  }

  /**
   * Takes the objects that were written out of the draft, to be put into its result. Finishing would search them
   * for drafts, as `seal` does anyway, and on its way empty and refill each Set, also a `reactive` one.
   */
  takeWritten(): [key: unknown, part: unknown][] {
    const taken: [unknown, unknown][] = [];
    for (const key of this.written ?? []) {
      if (!this.parts?.has(key)) continue;
      taken.push([key, this.read(key)]);
      set(this.draft, key, null);
    }
    return taken;
  }

  /** The only keys at which the result can differ from the base, where knowing them saves time. */
  changedKeys(): unknown[] | undefined {
    return undefined;
  }

  /** Takes what immer has made of the draft. */
  finish(result: Container): void {
    this.successor = result;
    passOnIntent(this.base, result);
  }

  /** Told of a value that is assigned in this draft's place. */
  replacedBy(_: unknown): void {}

  keepPart(key: unknown, part: object): void {
    this.parts ??= new Map();
    this.parts.set(key, part);
  }
}

/** What an action gets for a part. */
export function handOut(part: unknown): unknown {
  return part instanceof Guard ? part.proxy : part;
}
