import { ExpirationPlugin } from "workbox-expiration";
import { registerRoute } from "workbox-routing";
import { CacheFirst, NetworkFirst, StaleWhileRevalidate } from "workbox-strategies";
import type { RuntimeCache } from "./config.ts";
import { cacheName, worker } from "./scope.ts";

export function addRuntimeCache(rule: RuntimeCache): void {
  const { match, strategy, name = String(match), maxEntries, maxAgeSeconds, timeoutSeconds, opaque } = rule;
  const strategies = {
    "network-first": NetworkFirst,
    "cache-first": CacheFirst,
    "stale-while-revalidate": StaleWhileRevalidate,
  };
  const onlyGood = {
    cacheWillUpdate: async ({ response }: { response: Response }) =>
      response.status === 200 || (opaque && response.type === "opaque") ? response : null,
  };
  const limits = maxEntries || maxAgeSeconds ? [new ExpirationPlugin({ maxEntries, maxAgeSeconds })] : [];
  const handler = new strategies[strategy]({
    cacheName: cacheName(`runtime ${name}`),
    networkTimeoutSeconds: timeoutSeconds,
    plugins: [onlyGood, ...limits],
  });

  // `search` and not `test`, which remembers its place in a pattern with the `g` flag.
  const matches = (href: string): boolean =>
    typeof match === "string"
      ? href.startsWith(new URL(match, worker().registration.scope).href)
      : href.search(match) >= 0;
  registerRoute(({ url }) => matches(url.href), handler);
}
