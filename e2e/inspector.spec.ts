import { existsSync, readFileSync, realpathSync, rmSync } from "node:fs";
import { join } from "node:path";
import AxeBuilder from "@axe-core/playwright";
import { copyApp, editFile, expect, startDevServer } from "./support/index.ts";
import {
  hydrated,
  KEY,
  openPanel,
  openShadowRoots,
  panelOf,
  pick,
  rowsOf,
  SHOP,
  test,
} from "./support/shop.ts";

// The first test waits for the server.
test.describe.configure({ timeout: 90_000 });
test.beforeEach(({ page }) => openShadowRoots(page));

const button = (page, name) => page.getByRole("button", { name, exact: true });
const title = (page) => panelOf(page).getByRole("heading", { level: 3 });
const around = (page) => page.getByRole("navigation", { name: "Components around it" }).getByRole("button");

async function visit(page, url, key = KEY) {
  await page.goto(url);
  await page.getByRole("heading", { name: "Shop" }).waitFor();
  await openPanel(page, key);
}

async function press(page, ...keys) {
  for (const key of keys) await page.keyboard.press(key);
}

/** Holds back the answer to one of the shop's requests, until the result is called. */
async function holdAnswer(page, what) {
  let release;
  const released = new Promise((resolve) => (release = resolve));
  await page.route(`**/answers/${what}`, async (route) => route.fulfill({ body: await released }));
  return release;
}

/** Presses or clicks something, and expects the editor to be started at the place of `text` in `file`. */
async function expectOpened({ folder }, act, file, text) {
  const log = join(folder, "opened.txt");
  rmSync(log, { force: true });
  await act();
  const [before] = readFileSync(join(folder, file), "utf8").split(text);
  const lines = before.split("\n");
  await expect
    .poll(() => existsSync(log) && readFileSync(log, "utf8"))
    .toBe(`${join(realpathSync(folder), file)}:${lines.length}:${lines.at(-1).length + 1}\n`);
}

test("a picked element shows its component and those around it, with live props and signals", async ({
  page,
  shop,
  logs,
}) => {
  await visit(page, shop.url);
  await pick(page, button(page, "Add pear"));
  await expect(title(page)).toHaveText("Product");
  await expect(around(page)).toHaveText(["App", "Router", "Layout", "Shelf"]);
  await expect(rowsOf(page, "Components").filter({ hasText: "Product" })).toHaveText([
    /apple/,
    /pear/,
    /plum/,
  ]);
  await expect(rowsOf(page, "Props")).toHaveText(['name "pear"', 'note ""']);
  // The click has not reached the app.
  await expect(rowsOf(page, "Signals")).toHaveText(["added 0 signal", "unread evaluate computed"]);

  await page.getByLabel("Note").fill("ripe");
  await button(page, "Add pear").click();
  await expect(rowsOf(page, "Props")).toHaveText(['name "pear"', 'note "ripe"']);
  await expect(rowsOf(page, "Signals").first()).toHaveText("added 1 signal");

  await test.step("a computed value that the app has not read runs only when asked", async () => {
    expect(logs).not.toContain("worked out");
    await rowsOf(page, "Signals").last().click();
    await expect(rowsOf(page, "Signals").last()).toHaveText("unread 10 computed");
  });

  await test.step("a component around it shows its own", async () => {
    await around(page).last().click();
    await expect(title(page)).toHaveText("Shelf");
    await expect(rowsOf(page, "Signals")).toHaveText(['note "ripe" signal', "dialog <dialog> signal"]);
  });

  await test.step("a disabled button can be picked", async () => {
    await pick(page, button(page, "Return apple"));
    await expect(rowsOf(page, "Props").first()).toHaveText('name "apple"');
  });
});

test("elements, .bio files, hooks, portals and long lists are understood", async ({ page, shop }) => {
  await visit(page, `${shop.url}kinds`);

  await button(page, "Total 0").click();
  await pick(page, button(page, "Total 5"));
  await expect(title(page)).toHaveText("<x-stepper>");
  await expect(around(page)).toHaveText(["App", "Router", "Layout", "Kinds", "<x-frame>"]);
  await expect(rowsOf(page, "Props")).toHaveText(["step 5"]);
  await expect(rowsOf(page, "Signals")).toHaveText(["total 5 signal"]);

  await pick(page, button(page, "2 stars"));
  await expect(title(page)).toHaveText("Stars");
  await expect(rowsOf(page, "Signals")).toHaveText([/^given 2/]);
  await expectOpened(shop, () => press(page, "o"), "stars.bio", "<button");

  await pick(page, button(page, "Tag"));
  await expect(rowsOf(page, "Props")).toHaveText(['label "Tag"', 'title "Toast: true"']);
  await rowsOf(page, "Signals").click();
  await button(page, "Tag").click();
  await expect(rowsOf(page, "Signals")).toHaveText([/^post .* reactive$/, 'tags (2) ["ripe", "sweet"]']);

  await pick(page, page.getByText("autumn pears"));
  await expect(rowsOf(page, "Signals")).toHaveText([
    'season {name: "autumn"} context',
    'crop "autumn pears" resource',
  ]);

  await pick(page, page.getByText("Row 240", { exact: true }));
  await expect(page.getByRole("treeitem", { selected: true })).toHaveText("Row Row 240");
  await expect(page.getByRole("treeitem", { selected: true })).toBeInViewport();
  await page.getByRole("treeitem", { name: "154 more…" }).click();
  await expect(page.getByRole("treeitem", { name: "54 more…", exact: true })).toBeVisible();

  await pick(page, page.getByRole("complementary"));
  await around(page).getByText("Toast").click();
  await expect(rowsOf(page, "Props")).toHaveText(['text "<b>Saved</b>"']);
  await button(page, "Dismiss").click();
  await expect(panelOf(page)).toContainText("Toast has left the page");
});

test("the editor is started at the line of a component or an element", async ({ page, shop }) => {
  await visit(page, shop.url);
  await pick(page, button(page, "Add pear"));
  const [component, element] = [0, 1].map((index) => page.getByRole("button", { name: /^Open / }).nth(index));
  await expectOpened(shop, () => component.click(), "shelf.tsx", "function Product");
  await expectOpened(shop, () => element.click(), "shelf.tsx", "<button onclick={add}");

  await page.route("**/__open-in-editor?*", (route) => route.abort());
  await element.click();
  await expect(panelOf(page).getByRole("status")).toContainText("did not open shelf.tsx:");
});

test("stores are listed with their state, recent actions and saving status", async ({ page, shop }) => {
  await visit(page, shop.url);
  await press(page, "2");
  const cart = page.getByRole("group", { name: "cart" });
  await expect(page.getByRole("group", { name: "view" })).toContainText("not persisted");
  await expect(rowsOf(page, "Signals outside components")).toHaveText(["cart.ts", 'currency "EUR" signal']);

  await button(page, "Add apple").click();
  await expect(rowsOf(cart, "State")).toHaveText(['items ["apple"]']);
  await rowsOf(cart, "Recent actions").filter({ hasText: "add" }).click();
  await expect(rowsOf(cart, "Recent actions")).toContainText([/^add items\[0\] \d\d:/, '"apple" added']);
  await expect(cart.locator(".pill")).toHaveText("saved");

  await page.evaluate(() => {
    IDBDatabase.prototype.transaction = () => {
      throw new DOMException("The disk is full.", "QuotaExceededError");
    };
    // The store warns of it, rightly.
    console.warn = () => {};
  });
  await button(page, "Add pear").click();
  await expect(cart.locator(".pill")).toHaveText("error");
  await expect(cart).toContainText("The disk is full.");
  await expect(rowsOf(cart, "Recent actions").first()).toContainText("add items[1]");
});

test("the route, its params and each pending gate are shown as a navigation goes on", async ({
  page,
  shop,
}) => {
  const [answerPrice, answerReviews] = [await holdAnswer(page, "price"), await holdAnswer(page, "reviews")];
  const gates = page.getByRole("tabpanel").getByRole("group");
  await visit(page, shop.url);
  await press(page, "4");
  await expect(panelOf(page).getByText("Nothing is waiting")).toBeVisible();

  await page.getByRole("link", { name: "About pears" }).click();
  await expect(gates).toHaveText([/The route "\/products\/:name".*Waits for its code or its loader/]);
  await page.getByRole("tab", { name: "Route" }).click();
  await expect(panelOf(page).getByText("On its way to /products/pear?size=large")).toBeVisible();

  answerPrice("Two euros");
  await expect(rowsOf(page, "Matched routes")).toHaveText([
    "(layout) Layout",
    "/products/:name ProductPage",
    'data "Two euros"',
  ]);
  await expect(rowsOf(page, "Params")).toHaveText(['name "pear"']);
  await expect(rowsOf(page, "Query")).toHaveText(['size "large"']);

  await page.getByRole("tab", { name: "Gates 3" }).click();
  const deferred = /<Origin>.*Waits for the \$defer of <Origin>$/;
  await expect(gates).toHaveText([
    /^<Reviews>product.tsx:9.*Waits for its own body$/,
    /^The \$fallback of <Reviews>product.tsx:19.*Waits for <Reviews>$/,
    deferred,
  ]);
  answerReviews("Juicy");
  await expect(gates).toHaveText([deferred]);
  await page.evaluate(() => scrollTo(0, document.body.scrollHeight));
  await expect(gates).toHaveCount(0);
});

test("flashing draws a box over each node that updates, and over no other", async ({ page, shop }) => {
  await visit(page, `${shop.url}kinds`);
  await page.evaluate(() => {
    const root = document.querySelector("[data-oriel-inspector]").shadowRoot;
    window.flashed = [];
    new MutationObserver((records) => {
      for (const box of records.flatMap(({ addedNodes }) => [...addedNodes])) {
        if (box.className !== "flash") continue;
        const { x, y, width, height } = box.getBoundingClientRect();
        flashed.push(document.elementFromPoint(x + width / 2, y + height / 2).localName);
      }
    }).observe(root, { childList: true, subtree: true });
  });
  const flashed = () => page.evaluate(() => window.flashed);

  await button(page, "2 stars").click();
  await button(page, "Flash updates").click();
  await button(page, "Total 0").click();
  await expect.poll(flashed).toEqual(["x-stepper"]);
  await button(page, "3 stars").click();
  await expect.poll(flashed).toEqual(["x-stepper", "button"]);
  await expect(page.locator(".flash")).toHaveCount(0);

  await button(page, "Flash updates").click();
  await button(page, "4 stars").click();
  await page.evaluate(() => new Promise((done) => requestAnimationFrame(() => requestAnimationFrame(done))));
  expect(await flashed()).toHaveLength(2);
});

test("all of it works by keyboard, and the focus goes back to where it was", async ({ page, shop, logs }) => {
  await page.goto(shop.url);
  const note = page.getByLabel("Note");
  await note.fill("typed");
  await openPanel(page);
  await expect(title(page)).toHaveText("Shelf");

  await test.step("picking walks the elements", async () => {
    await press(page, "p", "Escape");
    await expect(page.getByRole("tab", { name: "Components" })).toBeFocused();
    await press(page, "p", "ArrowRight", "ArrowDown", "ArrowRight", "ArrowDown");
    await expect(panelOf(page).getByRole("status")).toHaveText("Product <b>");
    await press(page, "Enter");
    await expect(rowsOf(page, "Props").first()).toHaveText('name "pear"');
    await expectOpened(shop, () => press(page, "o"), "shelf.tsx", "<b>");
  });

  await test.step("the arrows go through a tree", async () => {
    await expect(page.getByRole("tree", { name: "Components" })).toBeFocused();
    await press(page, "ArrowUp");
    await expect(rowsOf(page, "Props").first()).toHaveText('name "apple"');
    await press(page, "ArrowLeft", "ArrowLeft");
    await expect(
      page.getByRole("treeitem", { name: "Shelf", selected: true, expanded: false }),
    ).toBeVisible();
    await press(page, "ArrowRight", "ArrowRight");
    await expect(title(page)).toHaveText("Product");
  });

  await test.step("Tab reaches the values", async () => {
    // Four components around it, its line, and its props.
    await press(page, ...Array(7).fill("Tab"), "End", "Enter");
    await expect(rowsOf(page, "Signals").last()).toHaveText("unread 0 computed");
  });

  await test.step("the panel's keys are not the app's", async () => {
    await press(page, "f", "1", "ArrowLeft");
    await expect(page.getByRole("tab", { name: "Gates", selected: true })).toBeFocused();
    await expect(button(page, "Flash updates")).toHaveAttribute("aria-pressed", "true");
    expect(logs).not.toContain("the app's key");
  });

  await press(page, "b");
  await expect(note).toBeFocused();
  for (const closing of ["Escape", KEY]) {
    await openPanel(page);
    await press(page, closing);
    await expect(page.locator("[data-oriel-inspector]")).toHaveCount(0);
    await expect(note).toBeFocused();
  }
  await expect(note).toHaveValue("typed");
});

test("it works over a modal dialog, and outlives it", async ({ page, shop }) => {
  await visit(page, shop.url);
  await button(page, "Offers").click();
  await pick(page, button(page, "Add plum"));
  await expect(rowsOf(page, "Props")).toHaveText(['name "plum"', 'note "on offer"']);
  await press(page, "Escape");
  await expect(panelOf(page)).toBeHidden();
  await expect(page.getByRole("dialog")).toBeVisible();

  await openPanel(page);
  await press(page, "b", "Escape");
  await expect(page.getByRole("dialog")).toBeHidden();
  await expect(panelOf(page)).toBeVisible();
});

test("it follows a hot update, and stays open through a reload without taking the focus", async ({
  page,
}) => {
  const folder = copyApp(SHOP);
  const server = await startDevServer(folder);
  try {
    await visit(page, server.url);
    await button(page, "Add pear").click();
    await pick(page, button(page, "Add pear"));
    editFile(folder, "shelf.tsx", "  function add() {", '  const fresh = signal("new");\n  function add() {');
    await expect(rowsOf(page, "Signals")).toHaveText(["added 1 signal", /^unread/, 'fresh "new" signal']);

    await press(page, "2", "m");
    await page.reload();
    await expect(page.getByRole("tab", { name: "Stores", selected: true })).toBeVisible();
    expect((await panelOf(page).boundingBox()).x).toBeLessThan(20);
    expect(await page.evaluate(() => document.activeElement.localName)).toBe("body");
  } finally {
    await page.close();
    await server.close();
  }
});

for (const colorScheme of ["light", "dark"]) {
  test(`each tab passes axe, whatever the page's styles @${colorScheme}`, async ({ page, shop }) => {
    await page.emulateMedia({ colorScheme });
    await holdAnswer(page, "price");
    await visit(page, shop.url);
    await page.getByRole("link", { name: "About pears" }).click();
    await button(page, "Add pear").click();
    await pick(page, button(page, "Add pear"));
    await page.addStyleTag({ content: "div { display: none !important; color: yellow; font-size: 40px }" });
    const ground = colorScheme === "dark" ? "rgb(26, 26, 34)" : "rgb(255, 255, 255)";
    await expect(panelOf(page)).toHaveCSS("background-color", ground);

    for (const key of "1234") {
      await press(page, key);
      await expect(page.getByRole("tabpanel").getByRole("heading").first()).toBeVisible();
      const axe = new AxeBuilder({ page }).include("[data-oriel-inspector]").setLegacyMode();
      expect((await axe.analyze()).violations).toEqual([]);
    }
  });
}

test("a server's page is understood once it is hydrated, and the key is the app's choice", async ({
  page,
  servedShop,
}) => {
  await page.goto(servedShop.url);
  await hydrated(page);
  await openPanel(page, "F8");
  await pick(page, button(page, "Add pear"));
  await expect(around(page)).toHaveText(["App", "Router", "Layout", "Shelf"]);
  await expect(rowsOf(page, "Props").first()).toHaveText('name "pear"');
  await expectOpened(servedShop, () => press(page, "o"), "shelf.tsx", "<button onclick={add}");
});
