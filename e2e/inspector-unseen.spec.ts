// What an app's builds and its own tests must not meet.
import { readdirSync, readFileSync } from "node:fs";
import { join } from "node:path";
import AxeBuilder from "@axe-core/playwright";
import { buildApp, expect } from "./support/index.ts";
import { hydrated, KEY, SHOP, test } from "./support/shop.ts";

// The first test to need a build or a server waits for it.
test.describe.configure({ timeout: 90_000 });

const HOST = "[data-oriel-inspector]";

function filesOf(folder) {
  const entries = readdirSync(folder, { recursive: true, withFileTypes: true });
  const paths = entries
    .filter((entry) => entry.isFile())
    .map(({ parentPath, name }) => join(parentPath, name));
  return Object.fromEntries(paths.map((path) => [path.slice(folder.length), readFileSync(path, "utf8")]));
}

/** All that a test can tell of the page. */
async function observe(page) {
  const { violations, passes } = await new AxeBuilder({ page }).setLegacyMode().analyze();
  return {
    html: await page.locator("body").innerHTML(),
    roles: await page.locator("html").ariaSnapshot(),
    buttons: await page.getByRole("button").count(),
    pears: await page.getByText("pear").count(),
    size: await page.evaluate(() => [document.documentElement.scrollWidth, document.body.scrollHeight]),
    violations,
    contrasts: passes.find(({ id }) => id === "color-contrast").nodes.length,
  };
}

test("a production build gains no byte @no-browser", async () => {
  const built = filesOf(await buildApp({ folder: SHOP }));
  expect(built).toEqual(filesOf(await buildApp({ folder: SHOP, env: { WITHOUT_INSPECTOR: "1" } })));
  // Both would hold the runtime's calls of it. A minifier keeps the names of properties.
  const text = Object.values(built).join("");
  expect(text).toContain("in the cart");
  expect(text).not.toMatch(/inspect(or|ion)|recorder|shelf\.tsx/i);
});

test("until its key is pressed, the page has no node, tab stop, storage or code of the panel", async ({
  page,
  shop,
}) => {
  const requests = [];
  page.on("request", (request) => requests.push(request.url()));
  await page.goto(shop.url);
  await page.getByRole("heading", { name: "Shop" }).waitFor();

  const stops = [];
  for (let count = 0; count < 5; count++) {
    await page.keyboard.press("Tab");
    stops.push(
      await page.evaluate(() => document.activeElement.ariaLabel ?? document.activeElement.textContent),
    );
  }
  expect(stops).toEqual(["About pears", "Note", "Add apple", "Add pear", "Offers"]);

  // Nor when the app takes the same key for itself.
  await page.evaluate(() => document.addEventListener("keydown", (event) => event.preventDefault()));
  await page.keyboard.press(KEY);
  await page.getByRole("button", { name: "Add pear" }).click();
  await expect(page.getByRole("status")).toHaveText("1 in the cart");

  await expect(page.locator(`${HOST}, html > :not(head, body)`)).toHaveCount(0);
  expect(await page.evaluate(() => [sessionStorage, localStorage].flatMap(Object.keys).join())).not.toMatch(
    /inspect/,
  );
  expect(requests.join()).toContain("/inspector/start.js");
  expect(requests.join()).not.toContain("/inspector/panel/");
});

test("locators and axe find the same page while it is open", async ({ page, shop }) => {
  await page.goto(shop.url);
  await page.getByRole("button", { name: "Add pear" }).focus();
  const closed = await observe(page);
  expect(closed.violations).toEqual([]);

  await page.keyboard.press(KEY);
  await expect(page.locator(HOST)).toBeFocused();
  expect(await observe(page)).toEqual(closed);
  await page.getByRole("button", { name: "Add pear" }).click();
  await expect(page.getByRole("status")).toHaveText("1 in the cart");
});

for (const isOpen of [false, true]) {
  test(`hydration keeps the server's nodes and what was typed, with the panel ${isOpen ? "open" : "closed"}`, async ({
    page,
    servedShop,
  }) => {
    // Firefox also runs it on the blank page before, which has no storage.
    const openPanel = () => location.host && sessionStorage.setItem("oriel:inspector", '{"isOpen":true}');
    if (isOpen) await page.addInitScript(openPanel);
    let release;
    const released = new Promise((resolve) => (release = resolve));
    await page.route("**/main.ts", (route) => released.then(() => route.continue()));
    const response = await page.goto(servedShop.url, { waitUntil: "commit" });
    expect(await response.text()).not.toMatch(/inspector/i);
    await page.getByLabel("Note").fill("early");
    const sent = await page.evaluateHandle(() => [...document.querySelectorAll("nav *, main *")]);

    release();
    await hydrated(page);
    await expect(page.locator(HOST)).toHaveCount(isOpen ? 1 : 0);
    await expect(page.getByLabel("Note")).toHaveValue("early");
    await expect(page.getByLabel("Note")).toBeFocused();
    await page.getByRole("button", { name: "Add pear" }).click();
    await expect(page.getByRole("status")).toHaveText("1 in the cart");
    expect(await sent.evaluate((nodes) => nodes.filter((node) => !node.isConnected))).toEqual([]);
  });
}
