import { existsSync } from "node:fs";
import { firefox, type LaunchOptions } from "playwright";
import { findOnPath, type Machine, thisMachine } from "./browser.ts";

const COMMANDS = ["firefox-esr", "firefox", "firefox.exe"];

/** The Debian packages that draw WebGL in software. Firefox does not depend on them. */
const MESA = "libegl1 libegl-mesa0 libgl1 libgles2 libgl1-mesa-dri";

/** A Firefox as Mozilla releases it: the one at `FIREFOX_PATH`, or else on the `PATH`. */
export function findFirefox({ FIREFOX_PATH, PATH }: Machine["env"]): string | undefined {
  if (FIREFOX_PATH && !existsSync(FIREFOX_PATH))
    throw new Error(`FIREFOX_PATH is "${FIREFOX_PATH}", but there is no such file.`);
  return FIREFOX_PATH || findOnPath({ PATH }, ...COMMANDS);
}

/** Makes sure that there is a Firefox to test in. */
export function installFirefox(machine: Machine = thisMachine(firefox)): void {
  const isThere = (): boolean => !!findFirefox(machine.env) || existsSync(machine.playwrightPath);
  const apt = (packages: string): boolean =>
    machine.run(`apt-get update && DEBIAN_FRONTEND=noninteractive apt-get install -y ${packages}`);
  if (machine.hasApt) {
    if (!isThere()) apt(`firefox-esr fonts-liberation ${MESA}`);
    else if (!machine.run(`dpkg --status ${MESA} > /dev/null 2>&1`)) apt(MESA);
  }
  if (!isThere()) machine.run("playwright install firefox");
  if (!isThere()) throw new Error("Firefox could not be installed. Install it, or set FIREFOX_PATH.");
}

const PREFERENCES = {
  // `TestUtils.gc()`, for the tests of leaks.
  "dom.testing.testutils.enabled": true,
  "webgl.force-enabled": true,
  // Playwright cannot answer the question whether a reload should send a form again.
  "dom.confirm_repost.testing.always_accept": true,
  // Playwright loses hold of a page that comes back from the back/forward cache, and turns it off in Chromium too.
  "browser.sessionhistory.max_total_viewers": 0,
  // In kilobytes: a quota that a test can fill.
  "dom.quotaManager.temporaryStorage.fixedLimit": 100_000,
  // Each test opens a window, and these are work that a window does for people.
  "browser.newtab.preload": false,
  "browser.chrome.site_icons": false,
  "places.history.enabled": false,
};

/** With no display, Firefox on Linux finds WebGL only through EGL, which Mesa draws in software. */
const SOFTWARE_GL = { MOZ_WEBGL_FORCE_EGL: "1", EGL_PLATFORM: "surfaceless" };

/** How Vitest and Playwright start Firefox. A released one speaks WebDriver BiDi, which is what the channel selects. */
export function firefoxOptions(preferences: LaunchOptions["firefoxUserPrefs"] = {}): LaunchOptions {
  const executablePath = findFirefox(process.env);
  return {
    ...(executablePath && { executablePath, channel: "moz-firefox" }),
    env: { ...process.env, ...(process.platform === "linux" && SOFTWARE_GL) },
    firefoxUserPrefs: { ...PREFERENCES, ...preferences },
  };
}
