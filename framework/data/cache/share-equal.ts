import { replaceEqualDeep } from "@tanstack/query-core";
import { equal } from "../../store/edits/equal.ts";

/** `seen` holds true for the objects that the walk is inside, and false for those that it has finished. */
function hasCycle(value: unknown, seen: Map<object, boolean>): boolean {
  if (typeof value !== "object" || !value || ArrayBuffer.isView(value)) return false;
  if (seen.has(value)) return seen.get(value)!;
  seen.set(value, true);
  const parts = value instanceof Map || value instanceof Set ? [...value] : Object.values(value);
  if (parts.some((part) => hasCycle(part, seen))) return true;
  seen.set(value, false);
  return false;
}

/** Keeps the parts that are the same. The library alone would take two equal dates, maps or sets for a change. */
export function shareEqual<T>(old: unknown, next: T): T {
  // Neither comparison comes to an end in a value that holds itself.
  if (old === next || old === undefined || hasCycle(next, new Map())) return next;
  return equal(old, next) ? (old as T) : replaceEqualDeep(old, next);
}
