import { signal } from "../../reactivity/signal.ts";
import { defaultSettings, readAddress, type Settings } from "../address.ts";
import type { Host } from "../host.ts";
import { Entries } from "./entries.ts";
import { needsFullLoad, noteFullLoad } from "./gone-chunk.ts";
import { listen } from "./listen.ts";
import { changesPage, createViewport } from "./viewport.ts";

/** Encodes the base as addresses are, and makes a relative one absolute. */
const located = (settings: Settings): Settings => ({
  ...settings,
  base: new URL(settings.base, location.href).pathname,
});

/** Runs the router on the browser's location, history and document. There is one for the life of the page. */
export function browserHost(): Host {
  const entries = new Entries();
  const viewport = createViewport(entries);
  const defaults = located(defaultSettings());
  const url = signal(readAddress(location.href, defaults, entries.current.state));

  const host: Host = {
    settings: signal(defaults),
    url,
    navigating: signal(),
    routers: [],
    blockers: new Set(),
    followsRedirects: true,

    connect(props) {
      history.scrollRestoration = "manual";
      entries.read(entries.current.index);
      entries.shown = entries.current;
      const settings = (host.settings.value = located({ ...defaults, ...props }));
      const now = readAddress(location.href, settings, entries.current.state);
      // An async root that has read `url` would otherwise restart, and bring a new router, for ever.
      if (now.href !== url.value.href || now.pathname !== url.value.pathname) url.value = now;
    },

    animate(navigation, change) {
      const isWanted =
        navigation.transition &&
        changesPage(navigation, url.value) &&
        !matchMedia("(prefers-reduced-motion)").matches;
      // `ready` rejects when a transition is skipped, which still makes the change.
      if (isWanted && document.startViewTransition)
        document.startViewTransition(change).ready.catch(() => {});
      else change();
    },

    commit(navigation) {
      if (navigation.cause !== "start" && navigation.cause !== "traverse") viewport.note();
      entries.record(navigation);
      viewport.prepare(navigation, url.value);
    },

    edit: ({ href }) => entries.edit(href),

    arrive(navigation, hasFailed) {
      viewport.arrive(navigation);
      if (!hasFailed && navigation.cause !== "edit") noteFullLoad("");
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
      const { href } = navigation.url;
      const isNeeded = (await needsFullLoad(error, href)) && navigation === host.routers.at(-1)?.latest;
      if (!isNeeded || !noteFullLoad(href)) return false;
      // Not `assign`, which loads nothing when only the hash differs.
      if (!navigation.isCommitted) host.commit(navigation);
      location.reload();
      return true;
    },
  };

  listen(host, entries, viewport);
  return host;
}
