// npm run docs:screenshot: takes the README's picture, of the todo list in two tabs of one browser, and the inspector's.
import { join } from "node:path";
import { chromium } from "playwright";
import { build, preview } from "vite";
import { launchOptions } from "../browser.ts";
import { buildPackage } from "../package/build-package.ts";
import { root } from "../project.ts";
import { photographInspector } from "./inspector-screenshot.ts";

const TAB = { width: 540, height: 420 };
const STYLE = "body { margin: 0 } div { display: inline-flex; gap: 12px } img { border: 1px solid #ccc }";

await buildPackage();
const example = { root: join(root, "examples/todo-list"), logLevel: "warn" } as const;
await build(example);
const server = await preview({ ...example, preview: { port: 0 } });
const browser = await chromium.launch(launchOptions());
try {
  const context = await browser.newContext({ viewport: TAB, serviceWorkers: "block" });
  const [first, second] = [await context.newPage(), await context.newPage()];
  for (const tab of [first, second]) await tab.goto(server.resolvedUrls!.local[0]);

  for (const title of ["Type in one tab", "See it in the other", "Reload, and lose nothing"]) {
    await first.getByPlaceholder("What needs to be done?").fill(title);
    await first.keyboard.press("Enter");
  }
  await second.locator(".toggle").nth(2).waitFor();
  await second.locator(".toggle").first().check();
  await second.getByRole("link", { name: "Active" }).click();
  await first.locator(".todo-list .completed").waitFor();
  await second.locator(".toggle").nth(2).waitFor({ state: "detached" });

  let images = "";
  for (const tab of [first, second]) {
    await tab.mouse.move(0, 0);
    await tab.evaluate(() => (document.activeElement as HTMLElement).blur());
    const image = await tab.screenshot({ animations: "disabled" });
    images += `<img src="data:image/png;base64,${image.toString("base64")}">`;
  }
  const sheet = await browser.newPage();
  await sheet.setContent(`<style>${STYLE}</style><div>${images}</div>`);
  await sheet.locator("div").screenshot({ path: join(root, "docs/todo-list.png"), omitBackground: true });

  await photographInspector(browser, example);
} finally {
  await browser.close();
  await server.close();
}
