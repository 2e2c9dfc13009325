export type Data = Record<string, unknown>;

/** A value whose parts have keys. A `Set`'s keys are its items. */
export type Container = Data | unknown[] | Map<unknown, unknown> | Set<unknown>;

export function isObject(value: unknown): value is object {
  return typeof value === "object" && !!value;
}

/** Whether `value` is a plain object. */
export function isData(value: unknown): value is Data {
  return isObject(value) && (Object.getPrototypeOf(value) ?? Object.prototype) === Object.prototype;
}

/** Numbers, booleans and the like, which say nothing of what they belong to. */
export const isQuantity = (value: unknown): boolean => !isObject(value) && typeof value !== "string";

export function isCollection(value: unknown): value is Map<unknown, unknown> | Set<unknown> {
  return value instanceof Map || value instanceof Set;
}

export function isContainer(value: unknown): value is Container {
  return Array.isArray(value) || isData(value) || isCollection(value);
}

/** "Object", "Array", "Map", "Date", "Uint8Array" and so on. */
export function typeOf(value: unknown): string {
  return Object.prototype.toString.call(value).slice(8, -1);
}

export function keysOf(container: Container): unknown[] {
  return Array.isArray(container) || isCollection(container) ? [...container.keys()] : Object.keys(container);
}

export function isEmpty(container: Container): boolean {
  if (isCollection(container)) return container.size === 0;
  return (Array.isArray(container) ? container : Object.keys(container)).length === 0;
}

export function emptyLike(value: object): Container {
  if (value instanceof Map) return new Map();
  if (value instanceof Set) return new Set();
  return Array.isArray(value) ? [] : (Object.create(Object.getPrototypeOf(value) as object) as Container);
}

export function has(container: Container, key: unknown): boolean {
  return isCollection(container) ? container.has(key) : Object.hasOwn(container, key as string);
}

export function get(container: Container, key: unknown): unknown {
  if (container instanceof Map) return container.get(key);
  return container instanceof Set ? key : (container as Data)[key as string];
}

export function set(container: Container, key: unknown, value: unknown): void {
  if (container instanceof Map) container.set(key, value);
  else if (container instanceof Set) container.add(value);
  else if (key !== "__proto__") (container as Data)[key as string] = value;
  // Assigning to this key would change the prototype.
  else Object.defineProperty(container, key, { value, writable: true, enumerable: true, configurable: true });
}

export function remove(container: Container, key: unknown): void {
  if (isCollection(container)) container.delete(key);
  else if (Array.isArray(container)) container.splice(key as number, 1);
  else delete container[key as string];
}

export function shallowCopy(container: Container): Container {
  if (container instanceof Map) return new Map(container);
  if (container instanceof Set) return new Set(container);
  if (Array.isArray(container)) return [...container];
  return Object.getPrototypeOf(container)
    ? { ...container }
    : Object.assign(Object.create(null) as Data, container);
}

/** The bytes of an `ArrayBuffer` or of a view on one. */
export function bytesOf(value: unknown): Uint8Array | undefined {
  if (ArrayBuffer.isView(value)) return new Uint8Array(value.buffer, value.byteOffset, value.byteLength);
  return value instanceof ArrayBuffer ? new Uint8Array(value) : undefined;
}

/**
 * A copy to read in a loop. V8 reads the items of a frozen array one slow call at a time, but copies it in one
 * step, and the loop then takes a fraction of the time (`npm run bench:store`).
 */
export const thawed = (items: readonly unknown[]): unknown[] => [...items];

function hasSameItems(a: unknown[], b: unknown[]): boolean {
  if (a.length !== b.length) return false;
  const others = thawed(b);
  for (let index = 0; index < a.length; index++) {
    if (!Object.is(a[index], others[index])) return false;
  }
  return true;
}

/** Whether two containers of one type hold the very same values, under the same keys in the same order. */
export function hasSameParts(a: Container, b: Container): boolean {
  if (Array.isArray(a)) return hasSameItems(a, b as unknown[]);
  const keys = keysOf(a);
  return hasSameItems(keys, keysOf(b)) && keys.every((key) => Object.is(get(a, key), get(b, key)));
}
