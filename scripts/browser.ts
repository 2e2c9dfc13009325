import { existsSync } from "node:fs";
import { delimiter, join } from "node:path";
import { chromium } from "playwright";
import { findBrowser as findInstalled } from "../framework/playwright/find-browser.ts";
import { run } from "./run.ts";

/** What the search for a browser reads and does. */
export interface Machine {
  env: Record<string, string | undefined>;
  /** Whether this is root on Debian. */
  hasApt: boolean;
  /** Where Playwright keeps its own build of the browser, if it has been installed. */
  playwrightPath: string;
  run(command: string): boolean;
}

interface LaunchOptions {
  executablePath: string | undefined;
  args: string[];
}

const SHELL = "chromium-headless-shell";

export const thisMachine = (browser = chromium): Machine => ({
  env: process.env,
  hasApt: process.getuid?.() === 0 && existsSync("/etc/debian_version"),
  playwrightPath: browser.executablePath(),
  run,
});

const firstFile = (paths: string[]): string | undefined => paths.find((path) => existsSync(path));

/** The first of these programs that is on the `PATH`. */
export function findOnPath({ PATH }: Machine["env"], ...names: string[]): string | undefined {
  const folders = PATH?.split(delimiter).filter(Boolean) ?? [];
  return firstFile(names.flatMap((name) => folders.map((folder) => join(folder, name))));
}

/** The whole browser, as users have it. */
export function findBrowser({ env, playwrightPath }: Machine): string | undefined {
  return findInstalled(env) ?? firstFile([playwrightPath]);
}

/** The same engine with no window around it, where a new context takes a third of the time. A setting comes first. */
export function findShell({ env }: Machine): string | undefined {
  return env.CHROME_PATH || findOnPath(env, SHELL);
}

export const aptInstall = (...packages: string[]): string =>
  `apt-get update && DEBIAN_FRONTEND=noninteractive apt-get install -y --no-install-recommends ${packages.join(" ")}`;

/** Makes sure that there is a browser to test in. */
export function installBrowser(machine: Machine = thisMachine()): void {
  if (machine.hasApt) {
    if (!findBrowser(machine)) machine.run(aptInstall("chromium", SHELL, "fonts-liberation"));
    // The shell only saves time, which is no reason to change a person's own machine.
    else if (machine.env.CI && !findShell(machine)) machine.run(aptInstall(SHELL));
  }
  if (!findBrowser(machine)) machine.run("playwright install --no-shell chromium");
  if (!findBrowser(machine))
    throw new Error("Chromium could not be installed. Install it, or set CHROME_PATH.");
}

/** Starts the whole browser: for benchmarks, and for tests of what the shell lacks, such as installing an app. */
export function launchOptions(...args: string[]): LaunchOptions {
  return { executablePath: findBrowser(thisMachine()), args: ["--disable-quic", ...args] };
}

/** Starts the headless shell, or the whole browser where there is none. */
export function shellLaunchOptions(...args: string[]): LaunchOptions {
  const options = launchOptions(...args);
  return { ...options, executablePath: findShell(thisMachine()) ?? options.executablePath };
}
