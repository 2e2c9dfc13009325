import { fault } from "../diagnostics/report.ts";
import { abortSignal } from "../async/run-context.ts";
import { isOwn, readAddress, type RouterUrl, toAddress } from "./address.ts";
import type { Blocker, Host } from "./host.ts";
import { fillPattern } from "./href.ts";
import type { Level } from "./match-routes.ts";
import type { Navigation, Navigator } from "./navigator.ts";
import type { Visit } from "./visit.ts";

const MAX_REDIRECTS = 20;

/** A level that shows an error in place of its page if it has a `refusal`. */
export type CheckedLevel = Level & { refusal?: { error: unknown } };

/** The address to go to for `to`. */
export function addressFor(to: string, from: RouterUrl, host: Host): URL {
  const address = toAddress(to, from, host.settings.value);
  if (address.protocol === "javascript:") throw fault("script-navigation", to);
  return address;
}

export const isSameLevel = (visit: Visit | undefined, { route, params }: Level): boolean =>
  visit?.route === route && JSON.stringify(visit.load.value.params) === JSON.stringify(params);

/** A route's own `redirect`, which keeps the query and the fragment unless it has its own. */
function redirectOf(pattern: string, { params }: Level, { search, hash }: RouterUrl): string {
  const to = pattern[0] === "/" ? fillPattern(pattern, params) : pattern;
  return /[?#]/.test(to) ? to : to + search + hash;
}

/**
 * Asks the pages that would be left, runs the guards from the outside in, and follows redirects. Returns the
 * levels to show, or nothing if the navigation ends here.
 */
export function* findDestination(
  router: Navigator,
  navigation: Navigation,
): Generator<unknown, CheckedLevel[] | undefined> {
  const { host } = router;
  const visits = router.visits();
  const signal = abortSignal();
  const asked = new Set<Blocker>();

  redirects: for (let count = 0; ; count++) {
    const url = navigation.url;
    const levels = (navigation.levels = router.match(url));
    const staying = visits.filter((visit, depth) => levels[depth] && isSameLevel(visit, levels[depth]));

    for (const blocker of navigation.cause === "refresh" || !visits.length ? [] : host.blockers) {
      const answer = asked.has(blocker) ? undefined : blocker(url, staying);
      if (answer === undefined) continue;
      asked.add(blocker);
      if ((yield answer) === false) return void host.stay();
    }

    for (const [depth, level] of levels.entries()) {
      // A keystroke in a search box does not ask again for a page that is on show.
      if (navigation.cause === "edit" && staying[depth] && !staying[depth].load.value.outcome.value?.failure)
        continue;
      try {
        const { guard, redirect } = level.route.props;
        const request = { params: level.params, url, signal };
        let to: unknown = !guard || (yield guard(request));
        if (to === true && redirect && level === levels.at(-1))
          to = typeof redirect === "string" ? redirectOf(redirect, level, url) : redirect(request);
        if (to === true) continue;
        if (typeof to !== "string") throw fault("bad-guard", level.route.path, to);
        if (count === MAX_REDIRECTS) throw fault("redirect-loop", url.pathname, to);

        const address = addressFor(to, url, host);
        if (!host.followsRedirects || !isOwn(address, url, host.settings.value))
          return void host.leave(address, !!navigation.cause || navigation.replace);
        host.navigating.value = navigation.url = readAddress(address.href, host.settings.value, url.state);
        if (navigation.cause === "edit") navigation.cause = "refresh";
        continue redirects;
      } catch (error) {
        return [...levels.slice(0, depth), { ...level, refusal: { error } }];
      }
    }
    return levels;
  }
}
