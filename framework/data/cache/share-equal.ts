import { replaceEqualDeep } from "@tanstack/query-core";
import { equal } from "../../store/edits/equal.ts";

/** Keeps the parts that are the same. The library alone would take two equal dates, maps or sets for a change. */
export function shareEqual<T>(old: unknown, next: T): T {
  if (!old) return next;
  try {
    if (equal(old, next)) return old as T;
    // Throws for a value that holds itself, in which the library would never come to an end.
    JSON.stringify(next);
  } catch {
    return next;
  }
  return replaceEqualDeep(old, next);
}
