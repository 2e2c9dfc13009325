import { existsSync } from "node:fs";
import { delimiter, join } from "node:path";
import { explain } from "../diagnostics/explain.ts";

const COMMANDS = ["chromium", "chromium-browser", "google-chrome", "google-chrome-stable", "chrome.exe"];

/** For `executablePath`: the browser at `CHROME_PATH`, or Chromium or Chrome on the `PATH`. Undefined means Playwright's own. */
export function findBrowser(
  { CHROME_PATH, PATH }: Record<string, string | undefined> = process.env,
): string | undefined {
  if (CHROME_PATH && !existsSync(CHROME_PATH)) throw new Error(explain("no-browser", [CHROME_PATH]));
  const folders = PATH?.split(delimiter).filter(Boolean) ?? [];
  const onPath = COMMANDS.flatMap((command) => folders.map((folder) => join(folder, command)));
  return CHROME_PATH || onPath.find((path) => existsSync(path));
}
