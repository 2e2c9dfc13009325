import { isDraft, original } from "immer";
import { type Container, isContainer, isObject } from "../values.ts";
import { baseOf, Guard, handOut } from "./guard.ts";
import { handleOf } from "./handle.ts";

type Collection = Map<unknown, unknown> | Set<unknown>;
type Method = (...args: never[]) => unknown;

/** The draft of a Map or a Set. immer's own take a draft and its item for two things, and lack the newer methods. */
abstract class CollectionGuard<T extends Collection> extends Guard {
  private methods: Record<string | symbol, Method> | undefined;

  protected abstract entries(): Generator<[unknown, unknown]>;
  protected abstract createMethods(): Record<string | symbol, Method>;

  protected get collection(): T {
    return (this.session.isOpen ? this.draft : this.source) as T;
  }

  protected *values(): Generator<unknown> {
    for (const [, value] of this.entries()) yield value;
  }

  protected property(key: string | symbol): unknown {
    this.methods ??= {
      entries: () => this.entries(),
      values: () => this.values(),
      forEach: (visit: (...args: unknown[]) => void, self: unknown) => {
        for (const [name, value] of this.entries()) visit.call(self, value, name, this.proxy);
      },
      clear: () => {
        this.change();
        this.parts = undefined;
        this.collection.clear();
      },
      ...this.createMethods(),
    };
    if (Object.hasOwn(this.methods, key)) return this.methods[key];
    if (key === "size" || typeof key === "symbol") return Reflect.get(this.collection, key);
    if (key === "__proto__") return undefined;
    const inherited: unknown = Reflect.get(this.getPrototypeOf()!, key);
    if (typeof inherited !== "function" || key === "constructor") return inherited;
    // Such as `union`, which only reads, and needs a real collection to read from.
    return (...args: unknown[]) => inherited.apply(this.copy(), args);
  }

  has(_: object, key: string | symbol): boolean {
    return key in this.base;
  }

  private copy(): Collection {
    return this.base instanceof Map ? new Map(this.entries()) : new Set(this.values());
  }
}

/** Keys are never drafted, so a draft that is used as one stands for its item. */
export class MapGuard extends CollectionGuard<Map<unknown, unknown>> {
  protected *entries(): Generator<[unknown, unknown]> {
    for (const key of this.collection.keys()) yield [key, this.read(key)];
  }

  protected createMethods(): Record<string | symbol, Method> {
    const getOrInsertComputed = (key: unknown, create: (key: unknown) => unknown): unknown => {
      if (!this.collection.has(baseOf(key))) this.write(baseOf(key), create(key));
      return this.read(baseOf(key));
    };
    return {
      [Symbol.iterator]: () => this.entries(),
      keys: () => this.collection.keys(),
      has: (key) => this.collection.has(baseOf(key)),
      get: (key) => this.read(baseOf(key)),
      set: (key, value) => {
        this.write(baseOf(key), value);
        return this.proxy;
      },
      delete: (key) => {
        this.change();
        this.parts?.delete(baseOf(key));
        return this.collection.delete(baseOf(key));
      },
      getOrInsert: (key, value) => getOrInsertComputed(key, () => value),
      getOrInsertComputed,
    };
  }
}

/** `parts` has each drafted member under the item that it stands for. */
export class SetGuard extends CollectionGuard<Set<unknown>> {
  protected *entries(): Generator<[unknown, unknown]> {
    for (const member of this.collection) {
      const guarded = this.guardMember(member);
      yield [guarded, guarded];
    }
  }

  private guardMember(member: unknown): unknown {
    if (!isObject(member) || !isDraft(member) || handleOf(member)) return member;
    const base = original(member);
    if (!isContainer(base)) return base;
    const known = this.parts?.get(base) as Guard | undefined;
    if (known?.draft === member) return known.proxy;
    const guard = this.session.guard(member as Container, base, this);
    this.keepPart(base, guard);
    return guard.proxy;
  }

  /** The form in which the Set holds `value`: as it is, as its item or as a draft. Failing that, `value`. */
  private memberFor(value: unknown): unknown {
    const base = baseOf(value);
    const forms = [value, base, handOut(this.parts?.get(base))];
    return forms.find((form) => isObject(form) && this.collection.has(form)) ?? value;
  }

  protected createMethods(): Record<string | symbol, Method> {
    return {
      [Symbol.iterator]: () => this.values(),
      keys: () => this.values(),
      has: (value) => this.collection.has(this.memberFor(value)),
      add: (value) => {
        this.change();
        if (this.collection.has(this.memberFor(value))) return this.proxy;
        const part = this.admit(value);
        if (part instanceof Guard) this.keepPart(part.base, part);
        this.collection.add(handOut(part));
        return this.proxy;
      },
      delete: (value) => {
        this.change();
        return this.collection.delete(this.memberFor(value));
      },
    };
  }

  /** All of the members, since they must keep their order. */
  override takeWritten(): [unknown, unknown][] {
    const members = [...this.entries()];
    this.collection.clear();
    return members;
  }
}
