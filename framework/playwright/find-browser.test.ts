import { mkdtempSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { delimiter, join } from "node:path";
import { expect, onTestFinished, test } from "vitest";
import { findBrowser } from "./find-browser.ts";

test("the setting comes first, then the PATH, then Playwright's own", () => {
  const folder = mkdtempSync(join(tmpdir(), "oriel browsers "));
  onTestFinished(() => rmSync(folder, { recursive: true }));
  const [onPath, chosen] = [join(folder, "google-chrome"), join(folder, "mine")];
  const PATH = [join(folder, "empty"), folder].join(delimiter);
  expect(findBrowser({ PATH })).toBeUndefined();
  expect(() => findBrowser({ PATH, CHROME_PATH: chosen })).toThrow("no such file");
  for (const file of [onPath, chosen]) writeFileSync(file, "");
  expect(findBrowser({ PATH, CHROME_PATH: "" })).toBe(onPath);
  expect(findBrowser({ PATH, CHROME_PATH: chosen })).toBe(chosen);
});
