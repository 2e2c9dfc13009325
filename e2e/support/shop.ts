// The shop on a development server, for the inspector's tests.
import { expect, type Locator, type Page } from "@playwright/test";
import { copyApp } from "./copy-app.ts";
import { startDevServer } from "./dev-server.ts";
import { test as base } from "./fixtures.ts";

export const SHOP = "e2e/apps/shop";
export const KEY = "Alt+Shift+O";

interface Shop {
  folder: string;
  url: string;
}

const onServer = (...options: string[]) =>
  // oxlint-disable-next-line no-empty-pattern -- Playwright reads a fixture's needs from this pattern.
  async function ({}, use: (shop: Shop) => Promise<void>): Promise<void> {
    const folder = copyApp(SHOP);
    const server = await startDevServer(folder, ...options);
    await use({ folder, url: server.url });
    await server.close();
  };

export const test = base.extend<{ logs: string[] }, { shop: Shop; servedShop: Shop }>({
  shop: [onServer("--base", "/shop/"), { scope: "worker" }],
  /** Rendered on the server, and with F8 as the inspector's key. */
  servedShop: [onServer("--mode", "served"), { scope: "worker" }],

  /** What the app has logged. A warning fails the test. */
  logs: [
    async ({ page }, use) => {
      const logs: string[] = [];
      const warnings: string[] = [];
      page.on("console", (message) => {
        if (message.type() === "info") logs.push(message.text());
        // A test may hold an answer back for as long as it takes.
        if (/\[oriel (?!slow-gate)/.test(message.text())) warnings.push(message.text());
      });
      await use(logs);
      expect(warnings).toEqual([]);
    },
    { auto: true },
  ],
});

/** Lets locators into the panel, whose shadow root is closed. */
export async function openShadowRoots(page: Page): Promise<void> {
  await page.addInitScript(() => {
    const { attachShadow } = Element.prototype;
    Element.prototype.attachShadow = function (options) {
      return attachShadow.call(this, { ...options, mode: "open" });
    };
  });
}

export const panelOf = (page: Page): Locator => page.getByRole("region", { name: "Oriel inspector" });

export const rowsOf = (within: Page | Locator, tree: string): Locator =>
  within.getByRole("tree", { name: tree, exact: true }).getByRole("treeitem");

export async function openPanel(page: Page, key = KEY): Promise<void> {
  await page.keyboard.press(key);
  await expect(panelOf(page).getByRole("tab", { selected: true })).toBeFocused();
}

/** Picks an element with the pointer. */
export async function pick(page: Page, element: Locator): Promise<void> {
  await element.scrollIntoViewIfNeeded();
  await page.getByRole("button", { name: "Pick an element" }).click();
  await expect(page.getByRole("application")).toBeFocused();
  const { x, y, height } = (await element.boundingBox())!;
  await page.mouse.click(x + 4, y + height / 2);
}

/** Hydration takes the server's marks away. The first test to ask waits for Vite to compile the app. */
export const hydrated = (page: Page): Promise<void> =>
  page.locator("[data-o]").first().waitFor({ state: "detached" });
