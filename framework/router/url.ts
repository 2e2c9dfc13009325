import { computed } from "../reactivity/computed.ts";
import { reader } from "../reactivity/graph.ts";
import { type ReadonlySignal, type Signal, SignalNode } from "../reactivity/signal.ts";
import { untrack } from "../reactivity/untrack.ts";
import { readAddress, type RouterUrl, toAddress } from "./address.ts";
import { currentHost } from "./host.ts";
import { fault } from "../diagnostics/report.ts";
import { currentVisit, type Visit } from "./visit.ts";

/** A signal with no value or cache of its own, so that each page and each request can see a different one. */
class Forwarded<T> extends SignalNode<T> {
  read: () => T;
  write: ((value: T) => void) | undefined;

  constructor(read: () => T, write?: (value: T) => void) {
    super(undefined as T);
    this.read = read;
    this.write = write;
  }

  override get value(): T {
    return this.read();
  }

  override set value(next: T) {
    if (!this.write) throw fault("read-only");
    this.write(next);
  }
}

const urlOf = (visit = currentVisit()): Signal<RouterUrl> => (visit ?? currentHost()).url;

/** Where the app is. Inside a page it is that page's URL, also while the page is being built or left. */
export const url: ReadonlySignal<RouterUrl> = /* @__PURE__ */ new Forwarded(() => urlOf().value);

/** Where the app is going, or undefined while no navigation is under way. */
export const navigating: ReadonlySignal<RouterUrl | undefined> = /* @__PURE__ */ new Forwarded(
  () => currentHost().navigating.value,
);

/** Changes the query at once, so that a bound input never waits for a guard, a loader or the history. */
function writeQuery(name: string, value: string | undefined, visit: Visit | undefined): void {
  const host = currentHost();
  const router = host.routers.at(-1);
  const visits = router?.visits() ?? [];
  const from = urlOf(visit).value;
  if ((from.searchParams.get(name) ?? undefined) === value) return;

  const search = new URLSearchParams(from.search);
  if (value === undefined) search.delete(name);
  else search.set(name, value);
  const settings = host.settings.value;
  const edited = readAddress(toAddress(`?${search}${from.hash}`, from, settings).href, settings, from.state);

  const pending = router?.uncommitted();
  if (visit && !visits.includes(visit)) {
    // A page on its way in changes where the navigation ends. One that has been left has no say.
    if (!pending?.entering?.includes(visit)) return;
    for (const holder of pending.entering) holder.url.value = pending.url = edited;
    return;
  }
  for (const holder of [host, ...visits]) holder.url.value = edited;
  host.edit(edited);
  // Loaders follow, unless the user is already on the way to another page.
  if (!pending || pending.url.pathname === from.pathname)
    router?.amend({ url: edited, cause: "edit", replace: true, reload: pending?.reload });
}

/**
 * One value of the query string, to read and to write. A write replaces the history entry. `fallback` stands
 * for a value that is absent, and is left out of the URL.
 */
export function query(name: string, fallback = ""): Signal<string> {
  const own = currentVisit();
  return new Forwarded(
    () => {
      const source = urlOf(own);
      const read = (): string => source.value.searchParams.get(name) ?? fallback;
      // Through a computed, so that the reader sleeps through changes to the rest of the URL.
      return reader ? computed(read).value : read();
    },
    (value) => {
      // A number input gives numbers, and null when it is empty.
      const text = String(value ?? fallback);
      untrack(() => writeQuery(name, text === fallback ? undefined : text, own ?? currentVisit()));
    },
  );
}
