import type { Page } from "@playwright/test";
import { buildApp } from "./build-app.ts";
import { test as base } from "./fixtures.ts";
import { StaticHost } from "./static-host.ts";

export const PWA_APP = "e2e/apps/pwa";

/** A build of the service worker's test app that shows its name. */
export const buildNamed = (name: string, env = {}, path = "/app/"): Promise<string> =>
  buildApp({ folder: PWA_APP, base: path, env: { VITE_BUILD: name, ...env } });

/** The build "one" is served under `/app/`. */
export const test = base.extend<{ host: StaticHost }>({
  // oxlint-disable-next-line no-empty-pattern -- Playwright reads a fixture's needs from this pattern.
  host: async ({}, use) => {
    const host = new StaticHost();
    await host.start(await buildNamed("one"), "/app/");
    await use(host);
    await host.stop();
  },
});

/** What happens when the user comes back to a tab. */
export const resume = (page: Page): Promise<boolean> =>
  page.evaluate(() => document.dispatchEvent(new Event("visibilitychange")));

/** The paths in the caches whose names hold `name`. */
export const cachedPaths = (page: Page, name: string): Promise<string[]> =>
  page.evaluate(async (part) => {
    const names = (await caches.keys()).filter((one) => one.includes(part));
    const keys = await Promise.all(names.map(async (one) => (await caches.open(one)).keys()));
    return keys.flat().map(({ url }) => new URL(url).pathname);
  }, name);
