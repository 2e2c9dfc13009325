import { signal } from "../../../reactivity/signal.ts";
import { environment } from "../../environment.ts";
import type { Navigation } from "../../navigating/navigation.ts";
import type { RouterProps } from "../../router.ts";
import { defaultSettings, readAddress, type RouterUrl, type Settings } from "../../urls/address.ts";
import type { Host } from "../host.ts";
import { needsFullLoad } from "./gone-chunk.ts";
import { catchUp, entry, markShown, readEntry, shownIndex, writeEntry } from "./history.ts";
import { listen } from "./listen.ts";
import { remember } from "./session.ts";
import { changesPage, isReturn, noteScroll, prepareViewport, settleViewport } from "./viewport.ts";

/** Takes the entry that the browser is on for the one on show. */
function readLocation(settings: Settings): RouterUrl {
  readEntry();
  markShown();
  return readAddress(location.href, settings, entry.state);
}

/** Makes the history entry for a navigation. */
function record({ url: { href, state }, cause, replace }: Navigation): void {
  // An edit has seen to its own address, unless it has overtaken a Back or Forward.
  if (cause === "edit" && entry.index === shownIndex) return;
  catchUp();
  const isSame = href === location.href && (state === undefined || state === entry.state);
  if (!isSame || state !== entry.state) writeEntry(href, state, !isSame && !replace);
  markShown();
}

/** Runs the router on the browser's location, history and document. There is one for the life of the page. */
export function browserHost(): Host {
  const defaults = defaultSettings();
  const firstAddress = location.href;
  const settingsFor = ({ mode, base, external }: RouterProps): Settings => ({
    mode,
    // Encoded as addresses are, and absolute.
    base: new URL(base || defaults.base, firstAddress).pathname,
    external: external ?? defaults.external,
  });
  const firstSettings = settingsFor({});
  const url = signal(readLocation(firstSettings));

  const host: Host = {
    settings: signal(firstSettings),
    url,
    navigating: signal(),
    routers: [],

    connect(props) {
      if (environment?.shareScrolling) environment.shareScrolling();
      else history.scrollRestoration = "manual";
      const settings = settingsFor(props);
      host.settings.value = settings;
      const now = readLocation(settings);
      // An async root that has read `url` would otherwise restart, and bring a new router, for ever.
      if (now.href !== url.value.href || now.pathname !== url.value.pathname) url.value = now;
    },

    animate(navigation) {
      if (!document.startViewTransition || !changesPage(navigation, url.value)) return undefined;
      if (matchMedia("(prefers-reduced-motion)").matches) return undefined;
      return new Promise((resolve) => {
        function change(): Promise<void> {
          resolve();
          // By the next task the navigation has made the change.
          return new Promise((changed) => setTimeout(changed));
        }
        // `ready` rejects when a transition is skipped, which still calls for the change.
        document.startViewTransition(change).ready.catch(() => {});
      });
    },

    commit(navigation) {
      if (!isReturn(navigation)) noteScroll();
      record(navigation);
      prepareViewport(navigation, url.value);
    },

    arrive(navigation, hasFailed) {
      settleViewport(navigation);
      if (!hasFailed && navigation.cause !== "edit") remember("reloaded");
    },

    leave(address, replace) {
      if (replace) location.replace(address);
      else location.assign(address);
    },

    async recover(error, navigation) {
      const { href } = navigation.url;
      const isNeeded = (await needsFullLoad(error, href)) && !navigation.signal!.aborted;
      // Without the note, full loads could go on for ever.
      if (!isNeeded || !remember("reloaded", href)) return false;
      // Not `assign`, which loads nothing when only the hash differs.
      if (navigation === host.routers[0].pending) host.commit(navigation);
      location.reload();
      return true;
    },
  };

  listen(host);
  return host;
}
