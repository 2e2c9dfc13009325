import { signal } from "../../reactivity/signal.ts";
import { untrack } from "../../reactivity/untrack.ts";
import { defaultSettings, isOwn, readAddress, type RouterUrl, type Settings, toAddress } from "../address.ts";
import type { Host } from "../host.ts";
import type { Navigation } from "../navigator.ts";
import { followedLink, linkOptions } from "./clicks.ts";
import { Entries } from "./entries.ts";
import { announce, moveFocus, prepareAnnouncer } from "./focus.ts";
import { needsFullLoad, noteFullLoad } from "./gone-chunk.ts";
import { fragmentTarget, jumpTo, prepareSeek, type Seek } from "./scroll.ts";

/** Encodes the base as addresses are, and makes a relative one absolute. */
const located = (settings: Settings): Settings => ({
  ...settings,
  base: new URL(settings.base, location.href).pathname,
});

const withoutHash = (href: string): string => href.split("#")[0];

/** Runs the router on the browser's location, history and document. There is one for the life of the page. */
export function browserHost(): Host {
  const entries = new Entries();
  const initial = located(defaultSettings());
  const settings = signal(initial);
  const readLocation = (given = settings.value): RouterUrl =>
    readAddress(location.href, given, entries.current.state);
  const url = signal(readLocation(initial));
  let seek: Seek | undefined;
  /** The title and the focus before the latest change of page, until the new page has arrived. */
  let before: [title: string, focused: Element | null] | undefined;
  /** Whether the browser is about to jump to a fragment, which it does before it tells us. */
  let isJumping = false;

  function noteScroll(): void {
    // A position that is still being sought is the one to come back to.
    if (seek?.controller.signal.aborted !== false) entries.memory().scroll = [scrollX, scrollY];
  }

  const changesPage = (navigation: Navigation): boolean =>
    navigation.cause !== "start" && navigation.url.value.pathname !== url.value.pathname;

  function record(navigation: Navigation): void {
    const { href, state } = navigation.url.value;
    const { index, key } = entries.current;
    if (navigation.cause !== "edit") entries.writeEdit();
    if (!navigation.replace && href !== location.href) entries.write("pushState", index + 1, href, state);
    else if (navigation.cause !== "edit" && (href !== location.href || state !== entries.current.state))
      entries.write("replaceState", index, href, state, key);
    const wasAhead = entries.shown.key !== key;
    entries.shown = entries.current;
    if (wasAhead && navigation.cause === "edit") entries.edit(href);
  }

  const host: Host = {
    settings,
    url,
    navigating: signal(),
    routers: [],
    blockers: new Set(),
    followsRedirects: true,

    connect(given) {
      history.scrollRestoration = "manual";
      entries.read(entries.current.index);
      entries.shown = entries.current;
      settings.value = located(given);
      const now = readLocation();
      if (JSON.stringify({ ...now, state: 0 }) !== JSON.stringify({ ...url.value, state: 0 }))
        url.value = now;
    },

    animate(navigation, change) {
      const isWanted =
        navigation.transition && changesPage(navigation) && !matchMedia("(prefers-reduced-motion)").matches;
      // `ready` rejects when a transition is skipped, which still makes the change.
      if (isWanted && document.startViewTransition)
        document.startViewTransition(change).ready.catch(() => {});
      else change();
    },

    commit(navigation) {
      const { cause, scroll } = navigation;
      const { hash, search } = navigation.url.value;
      const isNewPage = changesPage(navigation);
      if (cause !== "start" && cause !== "traverse") noteScroll();
      record(navigation);
      if (isNewPage) {
        prepareAnnouncer();
        before = [document.title, document.activeElement];
      }
      if (cause === "edit") return;

      seek?.controller.abort();
      const saved = (cause === "start" || cause === "traverse") && entries.memory().scroll;
      if (scroll === false) return;
      if (saved) {
        seek = prepareSeek(() => jumpTo(...saved));
        return;
      }
      // Before the swap, so that a page which scrolls as it mounts has the last word.
      if (isNewPage || scroll) jumpTo(0, 0);
      const isQueryAlone = search !== url.value.search && hash === url.value.hash;
      if (hash && (isNewPage || !(isQueryAlone || cause === "refresh"))) {
        seek = prepareSeek(() => {
          const target = fragmentTarget(hash);
          target?.scrollIntoView();
          return target;
        });
      }
    },

    edit: ({ href }) => entries.edit(href),

    arrive(navigation, hasFailed) {
      const { cause, focus } = navigation;
      const fragment = fragmentTarget(url.value.hash);
      if (before) announce(before[0]);
      if (focus !== false && (before || (fragment && !cause && seek?.controller.signal.aborted === false)))
        moveFocus(before ? before[1] : document.activeElement, fragment);
      before = undefined;
      seek?.start();
      if (!hasFailed && cause !== "edit") noteFullLoad("");
    },

    stay() {
      const distance = entries.shown.index - entries.current.index;
      if (distance) history.go(distance);
    },

    onUnload(mayLeave) {
      const listener = (event: Event): unknown => mayLeave() || event.preventDefault();
      addEventListener("beforeunload", listener);
      return () => removeEventListener("beforeunload", listener);
    },

    leave: (address, replace) => location[replace ? "replace" : "assign"](address),

    async recover(error, navigation) {
      const { href } = navigation.url.value;
      const isNeeded = (await needsFullLoad(error, href)) && navigation === host.routers.at(-1)?.latest;
      if (!isNeeded || !noteFullLoad(href)) return false;
      // Not `assign`, which loads nothing when only the hash differs.
      noteScroll();
      record(navigation);
      seek = prepareSeek(() => true);
      location.reload();
      return true;
    },
  };

  addEventListener("popstate", () =>
    untrack(() => {
      const router = host.routers.at(-1);
      if (!isJumping) noteScroll();
      isJumping = false;
      // A link to the fragment that the page is already at makes no new entry.
      entries.read(entries.current.index + +(location.href !== url.value.href));
      if (!router) {
        entries.shown = entries.current;
        url.value = readLocation();
      } else if (entries.current.key !== entries.shown.key) {
        void router.go(readLocation(), { cause: "traverse", replace: true });
      } else if (router.latest?.cause === "traverse" && !router.latest.isCommitted) {
        // It has come back before the other page was ready.
        router.work!.dispose();
      }
    }),
  );

  // On the window, so that every listener of the app has had its chance to prevent it.
  addEventListener("click", (event) =>
    untrack(() => {
      const router = host.routers.at(-1);
      let [anchor, address] = (router && followedLink(event)) ?? [];
      if (!address || !isOwn(address, url.value, settings.value)) return;
      const options = linkOptions.get(anchor!);
      if (address.href.includes("#") && withoutHash(address.href) === withoutHash(location.href)) {
        if (settings.value.mode === "hash") {
          address = toAddress(address.hash || "#", url.value, settings.value);
        } else if (!options) {
          // Only the browser's own jump sets `:target`.
          noteScroll();
          isJumping = true;
          return;
        }
      }
      event.preventDefault();
      const { replace, state, scroll, focus, reload } = options ?? {};
      void router!.go(readAddress(address.href, settings.value, state), { replace, scroll, focus, reload });
    }),
  );

  // A hidden tab may be discarded with no `pagehide`.
  for (const type of ["pagehide", "visibilitychange"]) {
    addEventListener(type, () => {
      noteScroll();
      entries.save();
    });
  }
  return host;
}
