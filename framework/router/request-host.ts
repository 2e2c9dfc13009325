import { signal } from "../reactivity/signal.ts";
import { defaultSettings, readAddress, type Settings } from "./address.ts";
import type { Host } from "./host.ts";
import { normalPattern } from "./pattern.ts";
import { failureOf, type Visit } from "./visit.ts";

/** The router's host for one request on a server. Hand it over through `setHostFinder`. */
export interface RequestHost extends Host {
  /** The HTTP status for what has been rendered so far. */
  readonly status: number;
  /** The whole address to send the client to instead, if any. The router then shows nothing. */
  readonly redirect: string | undefined;
}

function statusOf(visits: Visit[]): number {
  const failure = visits.map(failureOf).find(Boolean);
  if (failure) {
    const { status } = Object(failure.error) as { status?: unknown };
    return typeof status === "number" && status >= 400 && status < 600 ? status : 500;
  }
  const leaf = visits.at(-1)?.route;
  return leaf ? (leaf.props.status ?? (normalPattern(leaf.path) === "/*" ? 404 : 200)) : 404;
}

export function requestHost(href: string, defaults: Partial<Settings> = {}): RequestHost {
  const settings = signal({ ...defaultSettings(), ...defaults });
  let redirect: string | undefined;
  const host: RequestHost = {
    settings,
    url: signal(readAddress(href, settings.value)),
    navigating: signal(),
    routers: [],
    blockers: new Set(),
    get status() {
      const router = host.routers.at(-1);
      return redirect ? 302 : router ? statusOf(router.visits()) : 200;
    },
    get redirect() {
      return redirect;
    },
    connect(props) {
      const { mode, base } = settings.value;
      const next = (settings.value = { ...settings.value, ...props });
      if (next.mode !== mode || next.base !== base) host.url.value = readAddress(href, next);
    },
    // The target's loaders belong to the request that will follow.
    followsRedirects: false,
    animate: (_, change) => change(),
    commit({ url }) {
      if (url.href !== href) redirect = url.href;
    },
    leave: (address) => void (redirect = address.href),
    edit() {},
    arrive() {},
    stay() {},
    onUnload: () => () => {},
    recover: () => false,
  };
  return host;
}
