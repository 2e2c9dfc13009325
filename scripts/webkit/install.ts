import { globSync } from "tinyglobby";
import { aptInstall, findOnPath, type Machine, thisMachine } from "../browser.ts";

/** The driver, a display and a clock for it, and what draws text and WebGL there. */
const PACKAGES = [
  "webkit2gtk-driver",
  "xvfb",
  "xauth",
  "libfaketime",
  "fonts-liberation",
  "libgl1-mesa-dri",
  "libgles2",
];

const findInLibraries = (pattern: string): string | undefined =>
  globSync(`{lib/*-linux-*,lib,lib64,libexec}/${pattern}`, { cwd: "/usr", absolute: true })[0];

/** WebKitGTK's own small browser, which is on no `PATH`. */
export const findMiniBrowser = (): string | undefined => findInLibraries("webkit*gtk-*/MiniBrowser");

export const findFaketime = (): string | undefined => findInLibraries("faketime/libfaketimeMT.so.1");

function missingPrograms({ env }: Machine): string[] {
  const missing = ["WebKitWebDriver", "xvfb-run", "xauth"].filter((name) => !findOnPath(env, name));
  if (!findMiniBrowser()) missing.push("MiniBrowser");
  if (!findFaketime()) missing.push("libfaketime");
  return missing;
}

/** Makes sure that there is a WebKit to test in. */
export function installWebKit(machine: Machine = thisMachine()): void {
  if (machine.hasApt && missingPrograms(machine).length > 0) machine.run(aptInstall(...PACKAGES));
  const missing = missingPrograms(machine);
  if (missing.length > 0)
    throw new Error(
      `The tests in WebKit need ${missing.join(", ")}. On Debian, install: ${PACKAGES.join(" ")}`,
    );
}
