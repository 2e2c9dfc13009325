import { fault } from "../../diagnostics/report.ts";
import { environment } from "../environment.ts";
import type { Host } from "../hosts/host.ts";
import type { RouteMatch } from "../matching/match-routes.ts";
import { normalPath } from "../matching/pattern.ts";
import type { RouteNode, RouteRequest } from "../route.ts";
import type { RouterUrl } from "../urls/address.ts";
import { fillPattern } from "../urls/href.ts";
import { decode } from "../urls/url-rules.ts";
import { showsMatch } from "./active-route.ts";
import type { Navigation } from "./navigation.ts";
import { type Detour, Redirection } from "./redirection.ts";
import type { RouterInstance } from "./router-instance.ts";
import type { Steps } from "./run-steps.ts";
import { targetOrLeave } from "./target.ts";

const MAX_REDIRECTS = 20;

/** A route's own `redirect`, which keeps the query and the fragment unless it has its own. */
function fillRedirect(pattern: string, route: RouteNode, url: RouterUrl): string {
  // From the encoded params, in which `%2F` is not yet a slash. A slash in front would make the path name a host.
  const groups = route.pattern.match(normalPath(url.pathname))!;
  for (const name in groups) groups[name] = groups[name]?.replace(/^\//, "%2F");
  // What `:rest(.*)` has taken may be empty, and its slashes stay slashes.
  const target = pattern.replace(RegExp(`(:${route.pattern.emptiable})(\\(.*)?$`), "$1*");
  const to = pattern.startsWith("/") ? fillPattern(target, groups, decode) : pattern;
  return /[?#]/.test(to) ? to : to + url.search + url.hash;
}

/** Where a route's guard sends the navigation instead, or else its `redirect` if it is the last. */
export function* findRedirect(
  { route }: RouteMatch,
  request: RouteRequest,
  isLast: boolean,
): Steps<Detour | undefined> {
  const { guard, redirect } = route.props;
  let status: number | undefined;
  try {
    let verdict: unknown = guard ? yield guard(request) : true;
    if (verdict === true && redirect && isLast) {
      verdict = typeof redirect === "string" ? fillRedirect(redirect, route, request.url) : redirect(request);
      status = route.props.status;
    }
    if (verdict === true) return undefined;
    if (typeof verdict === "string") return { to: verdict, status };
    throw verdict instanceof Redirection ? verdict : fault("bad-guard", route.path, verdict);
  } catch (error) {
    if (error instanceof Redirection) return error;
    throw error;
  }
}

/** Counts a redirect, and gives the place in the app that it leads to. For any other the host leaves the app. */
export function redirectedUrl(
  host: Host,
  navigation: Navigation,
  { to, status }: Detour,
): RouterUrl | undefined {
  const { url, redirects = 0 } = navigation;
  if (redirects === MAX_REDIRECTS) throw fault("redirect-loop", url.pathname, to);
  navigation.redirects = redirects + 1;
  if (navigation.cause === "edit") navigation.cause = "refresh";
  return targetOrLeave(host, to, url, url.state, navigation.replace, status);
}

/**
 * Asks the pages that would be left, runs the guards from the outside in, and follows redirects. Returns the
 * matches to show, or nothing if the navigation ends here.
 */
export function* passGuards(router: RouterInstance, navigation: Navigation): Steps<RouteMatch[] | undefined> {
  const { host } = router;
  const { url, cause, signal } = navigation;
  const found = router.match(url);
  const matches = environment?.limitMatches?.(found, router, navigation) ?? found;
  navigation.matches = matches;
  const mayLeave = host.mayLeave ? yield* host.mayLeave(router, navigation) : true;
  if (!mayLeave) return undefined;

  for (const [depth, match] of matches.entries()) {
    const active = router.shown.value[depth];
    // A keystroke in a search box does not ask again for a page that is on show.
    if (cause === "edit" && showsMatch(active, match) && !active.load.value.outcome.value?.failure) continue;
    try {
      const request = { params: match.params, url, signal: signal! };
      const detour = yield* findRedirect(match, request, match === matches.at(-1));
      if (!detour) continue;
      const target = redirectedUrl(host, navigation, detour);
      if (!target) return undefined;
      navigation.url = target;
      host.navigating.value = target;
    } catch (error) {
      return [...matches.slice(0, depth), { ...match, refusal: { error } }];
    }
    return yield* passGuards(router, navigation);
  }
  return matches;
}
