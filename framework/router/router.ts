import { hold } from "../async/gate.ts";
import { fault, warn } from "../diagnostics/report.ts";
import { onMount } from "../dom/mount.ts";
import { isShown } from "../dom/placement.ts";
import { slot } from "../dom/region.ts";
import type { View } from "../dom/types.ts";
import { DISPOSED } from "../reactivity/flags.ts";
import { onCleanup, owner, runWithOwner } from "../reactivity/owner.ts";
import { offer } from "../reactivity/provider.ts";
import { flush } from "../reactivity/queue.ts";
import { untrack } from "../reactivity/untrack.ts";
import { currentHost } from "./host.ts";
import { Navigator } from "./navigator.ts";
import { outlet } from "./page.ts";
import { ROUTES } from "./route.ts";
import { currentVisit } from "./visit.ts";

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

/** Returns a function to call when the routes change. It navigates anew if another one now matches. */
function followRoutes(router: Navigator): () => void {
  let isQueued = false;
  function check(): void {
    flush();
    isQueued = false;
    const { levels, url } = router.latest!;
    if (!levels || router.flags & DISPOSED) return;
    try {
      if (router.match(url).at(-1)?.route === levels.at(-1)?.route) return;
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
  if (currentVisit()) throw fault("nested-router");
  const host = currentHost();
  const router = Object.assign(new Navigator(owner), { host, options: props });

  untrack(() => {
    const given = (["mode", "base", "external"] as const).filter((name) => props[name]);
    host.connect(Object.fromEntries(given.map((name) => [name, props[name]])));
    host.routers.push(router);
    void router.go({ url: host.url.value, cause: "start", replace: true });
  });
  runWithOwner(router, () => {
    onCleanup(() => {
      host.routers = host.routers.filter((other) => other !== router);
      for (const visit of router.visits()) visit.load.value.controller.abort();
    });
    offer(ROUTES, followRoutes(router));
    router.children = slot(() => props.children);
  });
  if (__DEV__) onMount(() => host.routers.filter(isShown).length > 1 && warn("second-router"));
  hold(
    () => router.stage.value,
    () => "the router's first page",
  );
  return outlet(router, router.refresh) as unknown as View;
}
