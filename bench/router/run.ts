import { cpus } from "node:os";
import { join } from "node:path";
import { chromium } from "playwright";
import { build } from "vite";
import { serveFolder } from "../../e2e/support/serve-folder.ts";
import { installBrowser, launchOptions } from "../../scripts/browser.ts";
import { root } from "../../scripts/project.ts";
import type { Timing } from "./page.ts";

const folder = join(root, "bench/router");

installBrowser();
await build({ root: folder, configFile: false, logLevel: "error", define: { __DEV__: false } });
const server = await serveFolder(join(folder, "dist"));
const browser = await chromium.launch(launchOptions());
try {
  console.log(`1,000 routes. Chromium ${browser.version()}, ${cpus().length} cores of ${cpus()[0].model}.\n`);
  for (const patterns of ["native", "polyfill"]) {
    const page = await browser.newPage();
    if (patterns === "polyfill") await page.addInitScript("delete window.URLPattern");
    await page.goto(server.url);
    const timings = await page.evaluate<Record<string, Timing>>("measure()");
    for (const [name, { setUp, match }] of Object.entries(timings)) {
      const ratio = (match / timings["Vue Router"].match).toFixed(2);
      const label = name === "Oriel" ? `Oriel, ${patterns} URLPattern` : name;
      console.log(
        `${label.padEnd(27)} match ${match.toFixed(3)} ms (${ratio}×)  set-up ${setUp.toFixed(0)} ms`,
      );
    }
    await page.close();
  }
} finally {
  await browser.close();
  await server.close();
}
