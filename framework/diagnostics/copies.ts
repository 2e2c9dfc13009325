import { warn } from "./report.ts";

/** Development only: warns if another copy of Oriel has already run on this page. */
export function noteCopy(url: string): void {
  const page = globalThis as Record<symbol, string | undefined>;
  const key = Symbol.for("oriel.copy");
  if (page[key]) warn("two-copies", page[key], url);
  page[key] ??= url;
}
