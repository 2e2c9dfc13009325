import { fault } from "../../diagnostics/report.ts";
import { bytesOf, get, isContainer, isObject, keysOf, typeOf } from "../values.ts";

/** How deep persisted state may nest. */
export const MAX_DEPTH = 100;

/** Roughly how many bytes `value` takes to store. Throws for a value that would not come back as it is. */
export function measure(value: unknown, path: unknown[]): number {
  if (path.length > MAX_DEPTH) throw fault("state-too-deep", path.slice(0, 5).join("."), MAX_DEPTH);
  if (isContainer(value)) {
    let size = 8;
    for (const key of keysOf(value)) {
      path.push(isObject(key) ? typeOf(key) : String(key));
      size += (value instanceof Set ? 0 : measure(key, path)) + measure(get(value, key), path);
      path.pop();
    }
    return size;
  }
  if (value instanceof Blob) return value.size;
  if (typeof value === "string") return value.length;
  const simple = Object(value) !== value && typeof value !== "symbol";
  const size = simple || value instanceof Date ? 8 : bytesOf(value)?.length;
  // Storage would quietly turn an instance of a class into a plain object.
  if (size === undefined)
    throw fault("unstorable-value", path.join("."), (value as object).constructor?.name);
  return size;
}
