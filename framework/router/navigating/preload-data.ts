// Starts the loaders of a page that the user is likely to open next.
import { onCleanup, Owner, runWithOwner } from "../../reactivity/owner.ts";
import { watch } from "../../reactivity/watcher.ts";
import type { RouteMatch } from "../matching/match-routes.ts";
import type { RouteNode } from "../route.ts";
import type { RouterUrl } from "../urls/address.ts";
import { showsMatch } from "./active-route.ts";
import { findRedirect } from "./guards.ts";
import type { Navigation } from "./navigation.ts";
import { isLoadedFor, type OnLoadError, type RouteLoad, startLoad } from "./route-load.ts";
import type { RouterInstance } from "./router-instance.ts";
import { runSteps, type Steps } from "./run-steps.ts";

/** How long a result may wait for its click. */
const FRESH_MS = 10_000;

const isSameTarget = (a: RouterUrl, b: RouterUrl): boolean =>
  a.pathname === b.pathname && a.search === b.search && a.state === b.state;

/** The loads that were started for one URL. A router has one at a time. */
export class Preload {
  url: RouterUrl;
  private router: RouterInstance;
  private work: Owner;
  /** Those that no navigation has taken. */
  private loads = new Map<RouteNode, RouteLoad>();
  /** For each that has been taken, what its navigation makes of an error. */
  private takers = new Map<RouteLoad, OnLoadError>();

  constructor(router: RouterInstance, url: RouterUrl) {
    this.router = router;
    this.url = url;
    this.work = new Owner(router.parent);
    const controller = new AbortController();
    const timer = setTimeout(() => this.drop(), FRESH_MS);
    const shown = router.shown.value;
    runWithOwner(this.work, () => {
      onCleanup(() => {
        clearTimeout(timer);
        controller.abort();
        for (const load of this.loads.values()) load.controller.abort();
        router.preload = undefined;
      });
      // Any navigation ends it, since one often follows a write.
      watch(() => {
        if (router.shown.value !== shown) this.drop();
      });
    });
    // A failure shows when the link is followed.
    runSteps(this.steps(controller.signal), this.work, controller.signal, { onDone() {}, onError() {} });
  }

  drop(): void {
    this.work.dispose();
  }

  /** Hands a route's load to a navigation, if it is the one that the navigation would start. */
  take(match: RouteMatch, { url, reload }: Navigation, onError: OnLoadError): RouteLoad | undefined {
    const load = this.loads.get(match.route);
    // While it runs again, its result may be from before a sign-out.
    if (!load || load.controller.signal.aborted || load.isRerun) return undefined;
    if (reload || match.refusal || !isSameTarget(url, this.url)) return undefined;
    this.loads.delete(match.route);
    this.takers.set(load, onError);
    return load;
  }

  private *steps(signal: AbortSignal): Steps<void> {
    const { router, url } = this;
    const matches = router.match(url);
    for (const match of matches) {
      const request = { params: match.params, url, signal };
      if (yield* findRedirect(match, request, match === matches.at(-1))) return;
    }
    // The click has come first, and starts its own.
    if (router.pending && isSameTarget(router.pending.url, url)) return;

    for (const [depth, match] of matches.entries()) {
      const active = router.shown.value[depth];
      const old = showsMatch(active, match) ? active.load.value : undefined;
      if (!old || !isLoadedFor(old, url)) this.start({ ...match, params: old?.params ?? match.params });
    }
  }

  private start(match: RouteMatch): void {
    // Not under `work`, which a load that is taken outlives.
    const keeper = new Owner(this.router.parent);
    const load = runWithOwner(keeper, () => startLoad(match, this.url, this.onError));
    const { signal } = load.controller;
    if (signal.aborted) keeper.dispose();
    else signal.addEventListener("abort", () => keeper.dispose());
    this.loads.set(match.route, load);
  }

  private onError: OnLoadError = async (error, load) => {
    const onError = this.takers.get(load);
    if (onError) return onError(error, load);
    // Nobody waits for it, and the click will try again.
    load.controller.abort();
  };
}

export function preloadData(router: RouterInstance, url: RouterUrl): void {
  if (router.preload && isSameTarget(router.preload.url, url)) return;
  router.preload?.drop();
  router.preload = new Preload(router, url);
}
