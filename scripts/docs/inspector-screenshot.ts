import { join } from "node:path";
import type { Browser } from "playwright";
import { createServer, type InlineConfig } from "vite";
import { root } from "../project.ts";

/** Takes the picture of docs/inspector.md, on the todo list's development server. */
export async function photographInspector(browser: Browser, example: InlineConfig): Promise<void> {
  // A build in this process has left it at "production".
  process.env.NODE_ENV = "development";
  const server = await (await createServer({ ...example, server: { port: 0 } })).listen();
  try {
    const page = await browser.newPage({ viewport: { width: 1040, height: 640 }, colorScheme: "dark" });
    await page.goto(server.resolvedUrls!.local[0]);
    await page.addStyleTag({ content: "body { margin-left: 40px }" });
    for (const title of ["Press Alt+Shift+O", "Pick an element", "Open its line"]) {
      await page.getByPlaceholder("What needs to be done?").fill(title);
      await page.keyboard.press("Enter");
    }
    await page.locator(".toggle").first().check();
    await page.locator(".toggle").nth(1).focus();
    await page.keyboard.press("Alt+Shift+O");
    await page.locator("[data-oriel-inspector]").waitFor({ state: "attached" });
    // From the tabs to the tree, and down to the row that is to be outlined.
    for (const key of ["Tab", "ArrowUp", "ArrowDown"]) await page.keyboard.press(key);
    await page.screenshot({ path: join(root, "docs/inspector.png") });
  } finally {
    await server.close();
  }
}
