import { warn } from "../../diagnostics/report.ts";
import { afterFlush } from "../../reactivity/after-flush.ts";
import { onCleanup, Owner, owner } from "../../reactivity/owner.ts";
import { untrack } from "../../reactivity/untrack.ts";

// Development only. Nothing follows a plain variable, so a view that shows one is right only by luck.

interface Shown {
  isOld: () => boolean;
  place: string;
}

const shown = /* @__PURE__ */ new Set<Shown>();
const reported = /* @__PURE__ */ new Set<string>();
let isCheckDue = false;

function remember(entry: Shown): void {
  if (!owner) return;
  shown.add(entry);
  onCleanup(() => shown.delete(entry));
}

/** Stands for a use, in JSX, of a variable that a handler assigns to. */
export function showVariable<T>(read: () => T, place: string): T {
  const value = read();
  remember({ isOld: () => !Object.is(read(), value), place });
  return value;
}

const itemsOf = (value: unknown): unknown[] =>
  Array.isArray(value) || value instanceof Set
    ? [...value]
    : value instanceof Map
      ? [...value].flat()
      : [value];

/** Stands for a use of a plain collection that a handler changes. The view shows what `read` gives, or its items. */
export function showPart<T>(collection: T, read: () => unknown, isWalked: boolean, place: string): T {
  const readAll = (): unknown[] => untrack(() => (isWalked ? itemsOf(read()) : [read()]));
  const before = readAll();
  const isOld = (): boolean => {
    const now = readAll();
    return now.length !== before.length || now.some((item, index) => !Object.is(item, before[index]));
  };
  remember({ isOld, place });
  return collection;
}

function warnOfOldValues(): void {
  isCheckDue = false;
  for (const { isOld, place } of shown) {
    if (reported.has(place) || !isOld()) continue;
    reported.add(place);
    warn("plain-variable", place);
  }
}

/** Stands around a change to such a variable or collection. */
export function noteAssignment<T>(result: T): T {
  if (!isCheckDue) afterFlush(new Owner(undefined), warnOfOldValues);
  isCheckDue = true;
  return result;
}
