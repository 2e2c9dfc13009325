// The session history, as far as it is the app's.
import { warn } from "../../../diagnostics/report.ts";
import { recall, remember } from "./session.ts";

/** What the router keeps in `history.state.oriel`. */
interface Entry {
  /** One more than the entry before. The first is random, which tells apart two loads of the app in one tab. */
  index: number;
  state?: unknown;
}

const RETRY_MS = 1000;
/** More than any browser keeps of a tab's history. */
const KEPT_ENTRIES = 200;
/** So many that two loads of the app in one tab will not get neighbouring indexes. */
const FIRST_INDEXES = 1e12;

/** The entry that the browser is on. After Back its page may not be on show yet. */
export let entry: Entry;
/** The index of the entry whose page is on show. */
export let shownIndex: number;

/** The entries that were shown, by the browser's key for each, which outlasts a `replaceState` by other code. */
const known = /* @__PURE__ */ new Map<string | undefined, Entry>();

const currentKey = (): string | undefined =>
  (globalThis.navigation as Navigation | undefined)?.currentEntry?.key;

const readMark = (): Entry | undefined => (history.state as { oriel?: Entry } | null)?.oriel;

/** Whether other code has replaced the entry's state with one that the mark can be added to. */
const hasLostMark = (): boolean => !readMark() && (history.state ?? {}).constructor === Object;

export function markShown(): void {
  shownIndex = entry.index;
  if (!currentKey()) return;
  known.set(currentKey(), entry);
  const entries = navigation.entries();
  for (const key of known.keys()) {
    if (!entries.some((kept) => kept.key === key)) known.delete(key);
  }
}

/** An index is used again once the entries after Back are dropped. */
function nextIndex(): number {
  const index = entry ? entry.index + 1 : Math.floor(Math.random() * FIRST_INDEXES);
  remember(`scroll:${index}`);
  remember(`scroll:${index - KEPT_ENTRIES}`);
  return index;
}

/** Changes the present entry, or adds one. If the browser has had too many such calls, the address follows later. */
export function writeEntry(href: string, state: unknown, isNew?: boolean): void {
  const before: unknown = history.state;
  const index = isNew ? nextIndex() : entry.index;
  let isRefused = true;
  try {
    const oriel = { index, state };
    if (isNew) history.pushState({ oriel }, "", href);
    // What other code keeps in the entry stays.
    else history.replaceState({ ...(typeof before === "object" && before), oriel }, "", href);
    // Chromium refuses by ignoring the call.
    isRefused = history.state === before;
  } catch (error) {
    // Safari and Firefox throw. Safari's state is then a new object all the same.
    if ((error as Error).name !== "SecurityError") throw error;
  }
  entry = { index: isRefused ? entry.index : index, state };
  remember(`href:${entry.index}`, isRefused ? href : undefined);
  if (isRefused) setTimeout(catchUp, RETRY_MS);
  if (__DEV__ && isRefused) warn("history-refused", href);
}

/** Gives the present entry the address that it is still owed, and its mark if other code has replaced that. */
export function catchUp(): void {
  const href = recall(`href:${entry.index}`);
  if (href || hasLostMark()) writeEntry(href ?? location.href, entry.state);
}

/** A reload keeps the address that it began with, so the next page is owed any that this one wrote meanwhile. */
export function noteAddress(): void {
  if (hasLostMark()) catchUp();
  remember(`href:${entry.index}`, recall(`href:${entry.index}`) ?? location.href);
  remember(`left:${location.pathname}`, { index: entry.index });
}

/** Chromium drops the state of an entry whose address changed while it was being reloaded. */
const reloadedEntry = (): Entry | undefined =>
  (performance.getEntriesByType("navigation")[0] as PerformanceNavigationTiming)?.type === "reload"
    ? recall(`left:${location.pathname}`)
    : undefined;

/** Finds out where the browser is. An entry that it has made itself follows the last one, or with false replaces it. */
export function readEntry(isNew = true): void {
  const marked = readMark() ?? (entry ? known.get(currentKey()) : reloadedEntry());
  entry = marked ?? (isNew ? { index: nextIndex() } : entry);
  if (marked) catchUp();
  else writeEntry(location.href, entry.state);
}
