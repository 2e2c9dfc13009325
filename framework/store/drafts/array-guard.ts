import { noteShift, passOnIntent } from "../intent.ts";
import { isSealed } from "../sealed-mark.ts";
import { type Container, get, isData, isObject, set } from "../values.ts";
import { baseOf, Guard, handOut } from "./guard.ts";
import { ObjectGuard } from "./object-guard.ts";

type Method = (...args: unknown[]) => unknown;

const SEARCHES: unknown[] = ["includes", "indexOf", "lastIndexOf"];
const SCANS: unknown[] = ["find", "findIndex", "filter"];
const SHIFTS: unknown[] = ["shift", "unshift", "splice", "reverse"];

const isIndex = (key: unknown): boolean => typeof key === "string" && String(Number(key) >>> 0) === key;

/** An item of an array. Most are only looked at on the way to another, and immer never needs to draft them. */
class ItemGuard extends ObjectGuard {
  index = 0;

  protected override makeDraft(): Container {
    return (this.parent as ArrayGuard).draftInPlace(this) ?? super.makeDraft();
  }
}

/**
 * The draft of an array. Two things here pay in `npm run bench:store`. immer drafts an item only once it is
 * changed or gone into. And since it would draft every item that `shift` or `splice` moves, from the first such
 * call the items are in a plain array.
 */
export class ArrayGuard extends ObjectGuard {
  /** Whether items have been added, removed or sorted, and whether `filter` has been called. */
  private isUsedAsList = false;
  private isFiltered = false;
  /** Once items have been shifted: that array, and whether immer's draft is behind it. */
  private shifted: unknown[] | undefined;
  private isDraftStale = false;
  /** The guards of the base's items, by index. */
  private readonly itemGuards: ItemGuard[] = [];

  /**
   * Methods come from the prototype. In development a frozen array has methods of its own that refuse to write,
   * and an app that enables immer's plugin for array methods does so for every instance.
   */
  protected override property(key: string | symbol): unknown {
    const method = Reflect.get(Array.prototype, key) as Method;
    return typeof method === "function" ? this.adapt(key, method) : super.property(key);
  }

  protected override showToImmer(): void {
    if (!this.shifted) return super.showToImmer();
    if (!this.isDraftStale) return;
    this.isDraftStale = false;
    Object.assign(this.draft, [...this.shifted], { length: this.shifted.length });
  }

  private adapt(name: string | symbol, method: Method): Method {
    if (name === "sort" || name === "reverse") this.isUsedAsList = true;
    if (name === "filter") this.isFiltered = true;
    if (SEARCHES.includes(name)) return (item, ...rest) => this.search(method, item, rest);
    if (SCANS.includes(name)) return (test, self) => this.scan(name, test as Method, self);
    if (!SHIFTS.includes(name) || !this.canShift()) return method;
    return (...args) => {
      const result = this.shift(method, args);
      if (name === "reverse") return this.proxy;
      const draftOf = (item: unknown): unknown => handOut(this.admit(item));
      return name === "splice" ? (result as unknown[]).map(draftOf) : draftOf(result);
    };
  }

  override read(key: unknown): unknown {
    if (!this.shifted) return (isIndex(key) && this.guardItem(Number(key))) || super.read(key);
    const item = Object.hasOwn(this.shifted, key as string) ? get(this.shifted, key) : undefined;
    if (!this.session.isOpen || !isObject(item) || !isSealed(item)) return item;
    this.write(key, item);
    return get(this.shifted, key);
  }

  override write(key: unknown, value: unknown): void {
    const { length } = this.source as unknown[];
    // immer refuses any other property.
    if (!isIndex(key) && key !== "length" && this.canShift()) this.plainItems();
    if (this.shifted) {
      this.change();
      set(this.shifted, key, handOut(this.admit(value)));
      this.isDraftStale = true;
    } else {
      super.write(key, value);
    }
    const { length: newLength } = this.data as unknown[];
    if (newLength !== length) this.isUsedAsList = true;
    for (let index = newLength; index < length && !this.shifted; index++) {
      this.parts?.delete(String(index));
      this.written!.add(String(index));
    }
  }

  /** immer would leave `undefined` in the place of a hole. */
  override deleteProperty(target: object, key: string | symbol): boolean {
    if (this.canShift()) this.plainItems();
    return super.deleteProperty(target, key);
  }

  override takeWritten(): [unknown, unknown][] {
    if (!this.shifted) return super.takeWritten();
    (this.draft as unknown[]).length = 0;
    return [];
  }

  override changedKeys(): unknown[] | undefined {
    if (this.shifted) return undefined;
    const keys = [...(this.written ?? [])];
    this.parts?.forEach((part, key) => {
      if (part instanceof Guard && part.isChanged) keys.push(key);
    });
    return keys;
  }

  override finish(result: Container): void {
    super.finish(this.shifted ?? result);
    if (this.isUsedAsList && this.data !== this.base) noteShift(this.data);
  }

  /** In `[...tags.filter(…), tag]` the new tag may land where another was, and yet is not that one renamed. */
  override replacedBy(value: unknown): void {
    if (!(this.isFiltered || this.isUsedAsList) || !Array.isArray(value)) return;
    passOnIntent(this.base, value);
    noteShift(value);
  }

  /** immer's draft of an item, unless that has left its place. */
  draftInPlace(guard: ItemGuard): Container | undefined {
    const key = String(guard.index);
    if (this.shifted || this.written?.has(key)) return undefined;
    this.keepPart(key, guard);
    return get(this.draft, key) as Container;
  }

  protected override keysHandedOut(): unknown[] {
    return [...super.keysHandedOut(), ...Object.keys(this.itemGuards)];
  }

  /** The proxy for the item at `index`, if that is still the base's own plain object. */
  private guardItem(index: number): Container | undefined {
    if (this.shifted || this.written?.has(String(index))) return undefined;
    const item = (this.base as unknown[])[index];
    if (!this.itemGuards[index] && this.session.isOpen && isData(item) && isSealed(item)) {
      this.itemGuards[index] = new ItemGuard(this.session, undefined, item, this);
      this.itemGuards[index].index = index;
    }
    return this.itemGuards[index]?.proxy;
  }

  /** As the built-in method, without two trips through the proxy for each item. */
  private scan(name: string | symbol, test: Method, self: unknown): unknown {
    const matches = [];
    const { length } = this.source as unknown[];
    for (let index = 0; index < length; index++) {
      const item = this.guardItem(index) ?? this.read(String(index));
      const isHole = item === undefined && name === "filter" && !(index in this.source);
      if (isHole || !test.call(self, item, index, this.proxy)) continue;
      if (name !== "filter") return name === "find" ? item : index;
      matches.push(item);
    }
    if (name === "filter") return matches;
    return name === "find" ? undefined : -1;
  }

  /** Finds an item by its draft or by itself. */
  private search(method: Method, item: unknown, rest: unknown[]): unknown {
    const items = this.items();
    if (items.includes(item)) return method.call(items, item, ...rest);
    return method.call(items.map(baseOf), baseOf(item), ...rest);
  }

  /** Being sealed is how a shifted item shows that it needs a draft. A Set has no key under which to be told. */
  private canShift(): boolean {
    return isSealed(this.base) && !(this.parent?.base instanceof Set);
  }

  /** The plain array that takes this draft's changes from now on. */
  private plainItems(): unknown[] {
    this.change();
    if (!this.shifted) {
      // The parent's draft must hold the proxy, so that `current` of the parent comes to `showToImmer`.
      this.parent?.parts?.forEach((part, key) => part === this && this.parent!.write(key, this.proxy));
      this.shifted = this.items();
      this.successor = this.shifted;
      this.parts = undefined;
    }
    this.isDraftStale = true;
    return this.shifted;
  }

  private shift(method: Method, args: unknown[]): unknown {
    const items = this.plainItems();
    const { length } = items;
    const admitted = args.map((arg) => handOut(this.admit(arg)));
    const result = method.apply(items, admitted);
    if (items.length !== length) this.isUsedAsList = true;
    return result;
  }

  /** The items, with drafts only where they have been made already. */
  private items(): unknown[] {
    if (this.shifted) return this.shifted;
    const items = [...(this.base as unknown[])];
    items.length = (this.source as unknown[]).length;
    for (const keys of [this.written ?? [], this.keysHandedOut()]) {
      for (const key of keys) if (Number(key) < items.length) set(items, key, this.read(key));
    }
    return items;
  }
}
