import type { BrowserContext, Page } from "@playwright/test";
import type { tab as api } from "./main.ts";

declare global {
  const tab: typeof api;
}

export const app = { folder: "e2e/store-app" };

export async function openTab(context: BrowserContext, url = "./"): Promise<Page> {
  const page = await context.newPage();
  await page.goto(url);
  await page.evaluate(() => tab.saved.ready);
  return page;
}

/** The log in a tab's state, once it has loaded. */
export function logOf(page: Page): Promise<readonly string[]> {
  return page.evaluate(() => tab.saved.ready.then(() => tab.state().log));
}
