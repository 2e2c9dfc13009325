import { flush, type View } from "oriel";
import { navigating, Router, type RouterProps } from "oriel/router";
import { afterAll, beforeEach, describe, vi } from "vitest";
import { mount, nextTask } from "./views.ts";

/** Waits until no navigation is under way. */
export async function settled(): Promise<void> {
  await nextTask();
  await vi.waitUntil(() => !navigating.value, { interval: 2, timeout: 10_000 });
  flush();
}

/** Goes Back or Forward, and resolves once the browser has moved `moves` times. */
export async function traverse(distance: number, moves = 1): Promise<void> {
  const done = new AbortController();
  await new Promise<void>((resolve) => {
    addEventListener("popstate", () => --moves || resolve(), { signal: done.signal });
    history.go(distance);
  });
  done.abort();
  await nextTask();
}

export interface Setup {
  mode: "path" | "hash";
  /** Mounts a router on a new history entry for `path`, and does not wait for its first page. */
  start(path: string, routes: () => View, props?: RouterProps): ReturnType<typeof mount>;
  open(path: string, routes: () => View, props?: RouterProps): Promise<ReturnType<typeof mount>>;
  /** Makes a new history entry for `path`, behind the router's back. */
  enter(path: string): void;
  /** The app's path as the address bar has it. */
  address(): string;
  /** What a plain anchor must say to lead to `path`. */
  link(path: string): string;
}

/** Declares tests in both modes, with the browser's URLPattern and then without it. */
export function inEverySetup(declare: (setup: Setup) => void): void {
  const home = location.href;
  afterAll(() => history.replaceState(null, "", home));

  for (const patterns of ["native", "polyfill"]) {
    for (const mode of ["path", "hash"] as const) {
      const link = (path: string): string => (mode === "hash" ? `#${path}` : path);
      const enter = (path: string): void => history.pushState(null, "", mode === "hash" ? `/#${path}` : path);
      const start: Setup["start"] = (path, routes, props) => {
        enter(path);
        return mount(() => (
          <Router mode={mode} {...props}>
            {routes}
          </Router>
        ));
      };
      const open: Setup["open"] = async (...args) => {
        const view = start(...args);
        await settled();
        return view;
      };
      const address = (): string =>
        mode === "hash" ? location.hash.slice(1) : location.href.slice(location.origin.length);

      describe(`${mode} mode, ${patterns} URLPattern`, () => {
        if (patterns === "polyfill") beforeEach(() => void vi.stubGlobal("URLPattern", undefined));
        declare({ mode, start, open, enter, address, link });
      });
    }
  }
}
