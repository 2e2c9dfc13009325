import { existsSync } from "node:fs";
import { chromium } from "playwright";
import { findBrowser as findInstalled } from "../framework/playwright/find-browser.ts";
import { run } from "./run.ts";

function findBrowser(): string | undefined {
  return findInstalled() ?? [chromium.executablePath()].find((path) => existsSync(path));
}

/** Makes sure that there is a browser to test in. */
export function installBrowser(): void {
  if (findBrowser()) return;
  const hasApt = process.getuid?.() === 0 && existsSync("/etc/debian_version");
  if (hasApt) run("apt-get update && DEBIAN_FRONTEND=noninteractive apt-get install -y chromium");
  if (!findBrowser()) run("playwright install --no-shell chromium");
  if (!findBrowser()) throw new Error("Chromium could not be installed. Install it, or set CHROME_PATH.");
}

/** How Vitest, Playwright and the benchmarks start the browser. */
export function launchOptions(...args: string[]): { executablePath: string | undefined; args: string[] } {
  return { executablePath: findBrowser(), args: ["--disable-quic", ...args] };
}
