import { existsSync } from "node:fs";
import { delimiter, join } from "node:path";
import { chromium } from "playwright";
import { run } from "./run.ts";

const COMMANDS = ["chromium", "chromium-browser", "google-chrome", "google-chrome-stable", "chrome.exe"];

function findBrowser(): string | undefined {
  const chosen = process.env.CHROME_PATH;
  if (chosen && !existsSync(chosen))
    throw new Error(`CHROME_PATH is "${chosen}", but there is no such file.`);
  const folders = process.env.PATH?.split(delimiter) ?? [];
  const onPath = COMMANDS.flatMap((command) => folders.map((folder) => join(folder, command)));
  return chosen || [...onPath, chromium.executablePath()].find((path) => existsSync(path));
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
