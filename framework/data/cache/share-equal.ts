import { replaceEqualDeep } from "@tanstack/query-core";

/** Compares by content what a controller can send. Any other object equals only itself. */
function isSame(a: unknown, b: unknown): boolean {
  if (Object.is(a, b)) return true;
  if (!a || !b || typeof a !== "object") return false;
  const kind: unknown = Object.getPrototypeOf(a);
  if (kind !== Object.getPrototypeOf(b)) return false;
  if (Array.isArray(a) && Array.isArray(b))
    return a.length === b.length && a.every((item, index) => isSame(item, b[index]));
  if (a instanceof Date) return +a === +(b as Date);
  if (a instanceof Map || a instanceof Set) return isSame([...a], [...(b as Set<unknown>)]);
  return kind === Object.prototype && isSame(Object.entries(a), Object.entries(b));
}

/** Keeps the parts that are the same. The library alone would take two equal dates, maps or sets for a change. */
export function shareEqual<T>(old: unknown, next: T): T {
  if (!old) return next;
  try {
    if (isSame(old, next)) return old as T;
    // Throws for a value that holds itself, in which the library would never come to an end.
    JSON.stringify(next);
  } catch {
    return next;
  }
  return replaceEqualDeep(old, next);
}
