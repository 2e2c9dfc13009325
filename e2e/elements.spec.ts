import AxeBuilder from "@axe-core/playwright";
import { readFileSync } from "node:fs";
import { join } from "node:path";
import { copyApp, editFile } from "./support/copy-app.ts";
import { buildApp, expect, startDevServer, test } from "./support/index.ts";

test.describe("the elements example", () => {
  const app = { folder: "examples/elements", headers: { "Cache-Control": "no-cache" } };
  test.use({ app });
  test.beforeEach(({ page }) => page.goto("./"));

  const rating = (page, name) => page.getByRole("slider", { name });

  test("tabs show one slotted panel, by pointer and by keyboard, and notice a new one", async ({ page }) => {
    await page.getByRole("tab", { name: "Hours" }).click();
    await expect(page.getByRole("tabpanel")).toContainText("Tuesday to Sunday");
    await page.keyboard.press("End");
    await page.keyboard.press("ArrowRight");
    await expect(page.getByRole("tab", { selected: true })).toHaveText("Review");
    await expect(page.getByRole("tab", { selected: true })).toBeFocused();
    await page
      .locator("ui-tabs")
      .evaluate((tabs) => tabs.insertAdjacentHTML("beforeend", `<ui-tab label="Map">`));
    await expect(page.getByRole("tab")).toHaveText(["Review", "Hours", "Late menu", "Map"]);
  });

  test("the rating is validated, submitted, reset and disabled with its form", async ({ page }) => {
    await page.getByRole("button", { name: "Send" }).click();
    await expect(rating(page, "Food")).toBeFocused();
    await expect(page.getByRole("status")).toBeEmpty();

    await rating(page, "Food").locator("svg").nth(3).click();
    await page.getByText("Service").click();
    await page.keyboard.press("ArrowLeft");
    await page.getByRole("button", { name: "Send" }).click();
    await expect(page.getByRole("status")).toHaveText("Sent: food = 4, service = 2, comment =");

    await page.getByRole("button", { name: "Reset" }).click();
    await expect(rating(page, "Food")).toHaveAttribute("aria-valuenow", "0");
    await expect(rating(page, "Service")).toHaveAttribute("aria-valuenow", "3");
    await page.getByLabel("Close reviews").check();
    await expect(rating(page, "Food")).toBeDisabled();
  });

  test("the browser restores the rating when the user comes back", async ({ page }) => {
    await rating(page, "Food").locator("svg").nth(1).click();
    await page.evaluate(() => (window.isFirstVisit = true));
    await page.goto("./custom-elements.json");
    await page.goBack();
    await expect(rating(page, "Food")).toHaveAttribute("aria-valuenow", "2");
    expect(await page.evaluate(() => window.isFirstVisit)).toBeUndefined();
  });

  test("each switch changes the nearest theme, and both themes are accessible", async ({ page }) => {
    const schemes = () => page.locator("ui-theme").evaluateAll((all) => all.map((theme) => theme.scheme));
    expect((await new AxeBuilder({ page }).analyze()).violations).toEqual([]);
    await page.getByRole("button", { name: "Use dark colours" }).click();
    expect((await new AxeBuilder({ page }).analyze()).violations).toEqual([]);
    await page.getByRole("tab", { name: "Late menu" }).click();
    await page.getByRole("tabpanel").getByRole("button", { name: "Use light colours" }).click();
    expect(await schemes()).toEqual(["dark", "light"]);
  });

  test("its manifest lists the attributes that the running elements observe", async ({ page }) => {
    const { modules } = JSON.parse(readFileSync(join(await buildApp(app), "custom-elements.json"), "utf8"));
    const elements = modules.flatMap(({ declarations }) => declarations);
    expect(elements).toHaveLength(5);
    for (const { tagName, attributes } of elements) {
      const observed = await page.evaluate((tag) => customElements.get(tag).observedAttributes, tagName);
      expect(attributes.map(({ name }) => name)).toEqual(observed);
    }
  });
});

test("hot reload swaps an element's styles and view, also in elements based on it", async ({ page }) => {
  const folder = copyApp("e2e/apps/hot-element");
  const server = await startDevServer(folder);
  let [loads, saved] = [0, 0];
  page.on("load", () => loads++);
  async function edit(from, to) {
    // Vite's watcher drops a change that comes within 50 ms of the last one to the same file.
    await expect.poll(() => Date.now() - saved, { intervals: [20] }).toBeGreaterThan(200);
    editFile(folder, "note.tsx", from, to);
    saved = Date.now();
  }

  try {
    await page.goto(server.url);
    const [buttons, input] = [page.getByRole("button"), page.getByRole("textbox").first()];
    await buttons.first().click();
    await input.fill("typed");

    await edit("color: rgb(1, 0, 0)", "background: rgb(2, 0, 0)");
    for (const button of await buttons.all()) {
      await expect(button).toHaveCSS("background-color", "rgb(2, 0, 0)");
      await expect(button).not.toHaveCSS("color", "rgb(1, 0, 0)");
    }
    await expect(buttons.last()).toHaveCSS("font-weight", "700");
    await expect(input).toHaveValue("typed");

    await edit("First", "Second");
    await expect(buttons).toHaveText(["Second 2", "Second 7"]);
    expect(loads).toBe(1);

    // The browser reads the list of attributes only once.
    await edit("count: Number", "count: Number, label: String");
    await expect(buttons).toHaveText(["Second 1", "Second 7"]);
    expect(loads).toBe(2);
  } finally {
    await page.close();
    await server.close();
  }
});
