import { expect, test } from "./support/index.ts";

// The first test to need a build or a server waits for it.
test.describe.configure({ timeout: 90_000 });

test.describe("in the test mode", () => {
  test.use({ app: { folder: "app-template", base: "/app/", mode: "test" } });

  test("a store is seeded, saved and read by its namespace", async ({ page, oriel }) => {
    const items = [{ id: "a", title: "Seeded", text: "", due: new Date(0) }];
    await oriel.goto("./");
    await oriel.seedStore("notes", { items });
    expect(await page.getByRole("listitem").count()).toBe(1);
    await page.reload();
    await oriel.ready();
    expect(await oriel.readStore("notes")).toEqual({ items });
    await expect(oriel.readStore("nots")).rejects.toThrow("[oriel unknown-store] nots");
  });

  test.describe("with requests held back", () => {
    test.use({ serviceWorkers: "block" });

    test("`settled` waits for a navigation, and says when it does not end", async ({ page, oriel }) => {
      const held = new Promise((resolve) => page.route("**/about-page-*.js", resolve));
      await oriel.goto("./");
      await page.getByRole("link", { name: "About" }).click();
      await expect(oriel.settled({ timeout: 50 })).rejects.toThrow("were still pending");
      await (await held).continue();
      await oriel.settled();
      expect(await page.getByRole("heading").textContent()).toBe("About Oriel App");
    });

    test("`ready` fails for an app that does not boot", async ({ page, oriel, pageErrors }) => {
      await page.addInitScript(() => Object.defineProperty(document, "body", { value: null }));
      await expect(oriel.goto("./", { timeout: 200 })).rejects.toThrow("did not boot");
      expect(pageErrors.splice(0)).toEqual([expect.stringContaining("bad-boot")]);
    });
  });
});

test("in a page with no hooks, the helpers say how to get them", async ({ page, oriel }) => {
  await page.goto("about:blank");
  await expect(oriel.readStore("notes")).rejects.toThrow("--mode test");
});

test("an uncaught error fails a test, even in its last step", async ({ page }) => {
  await page.evaluate(() => reportError(new Error("Nobody caught this")));
  test.fail();
});
