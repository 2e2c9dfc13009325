import { hold } from "../async/gates/gate.ts";
import { inspection } from "../diagnostics/inspection.ts";
import { fault, warn } from "../diagnostics/report.ts";
import { onMount } from "../dom/components/mount.ts";
import { isShown } from "../dom/placement.ts";
import { build, slot } from "../dom/region.ts";
import type { View } from "../dom/types.ts";
import { type Owner, owner } from "../reactivity/owner.ts";
import { offer } from "../reactivity/provider.ts";
import { flush } from "../reactivity/queue.ts";
import { untrack } from "../reactivity/untrack.ts";
import { currentHost } from "./hosts/host.ts";
import { matchRoutes } from "./matching/match-routes.ts";
import { currentRoute } from "./navigating/active-route.ts";
import { RouterInstance } from "./navigating/router-instance.ts";
import { ROUTES } from "./route.ts";
import { listRoutes, type RouteList } from "./route-list.ts";
import { outlet } from "./showing/outlet.ts";

/** The props of `<Router>`. */
export interface RouterProps {
  /** With "hash" the app's URL is kept after the `#`, for hosts that cannot serve one page at every path. */
  mode?: "path" | "hash" | undefined;
  /** Animates each change of page, unless the user prefers reduced motion. */
  viewTransitions?: boolean | undefined;
  /** The path that the app is served under. By default Vite's `base`, or else `/`. */
  base?: string | undefined;
  /** The paths that are not the app's. By default the Vite plugin's list, or else `/api/*`. */
  external?: readonly string[] | undefined;
  children?: View;
}

/** Development only: where each router stands. */
const places = /* @__PURE__ */ new WeakMap<RouterInstance, Owner | undefined>();

/** Returns a function to call when the routes change. It navigates anew if another one now matches. */
function followRoutes(router: RouterInstance): () => void {
  let isQueued = false;
  function check(): void {
    flush();
    isQueued = false;
    const { host, pending } = router;
    const { matches, url } = pending ?? { matches: router.shown.value, url: host.url.value };
    if (!matches || !host.routers.includes(router)) return;
    try {
      if (router.match(url).at(-1)?.route === matches.at(-1)?.route) return;
    } catch {
      // The navigation meets the same error, and reports it.
    }
    router.refresh();
  }
  return () => {
    if (!isQueued) queueMicrotask(check);
    isQueued = true;
  };
}

/** Shows the `<Route>` child that matches the URL best. */
export function Router(props: RouterProps): View {
  if (currentRoute()) throw fault("nested-router");
  const host = currentHost();
  let list: RouteList | undefined;
  const router = new RouterInstance(host, props, (url) => {
    if (!list?.isCurrent()) list = listRoutes(routes);
    return matchRoutes(list.routes, url.pathname);
  });
  untrack(() => {
    host.connect(props);
    void router.go({ url: host.url.value, cause: "start", replace: true });
  });
  const routes = build(() => {
    const follow = followRoutes(router);
    offer(ROUTES, () => {
      list = undefined;
      follow();
    });
    return slot(() => props.children);
  });
  if (__DEV__) {
    inspection.recorder?.routerMade(router);
    places.set(router, owner);
    onMount(() => {
      const shown = host.routers.filter((one) => isShown(places.get(one)));
      if (shown.length > 1) warn("second-router");
    });
  }
  hold(
    () => router.stage.value,
    () => (__DEV__ ? "the router's first page" : ""),
  );
  return outlet(router, 0) as unknown as View;
}
