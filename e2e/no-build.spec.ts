import { cpSync } from "node:fs";
import { readFile } from "node:fs/promises";
import { createServer } from "node:http";
import { extname, join } from "node:path";
import { root } from "../scripts/project.ts";
import { addBrowserModules } from "../scripts/static-example.ts";
import { expect, temporaryFolder, test as base } from "./support/index.ts";

const TYPES = {
  ".html": "text/html",
  ".js": "text/javascript",
  ".css": "text/css",
  ".json": "application/json",
};

/** The example in a folder of a server that does nothing but send files. */
const test = base.extend({
  open: async ({ page }, use) => {
    const site = temporaryFolder();
    const server = createServer(({ url }, response) => {
      const file = join(site, url.replace(/\/$/, "/index.html"));
      readFile(file).then(
        (body) => response.writeHead(200, { "Content-Type": TYPES[extname(file)] }).end(body),
        () => response.writeHead(404).end(),
      );
    });
    await new Promise((resolve) => server.listen(0, "127.0.0.1", resolve));
    const warnings = [];
    page.on("console", (message) => message.type() === "warning" && warnings.push(message.text()));

    await use(async (mode) => {
      const folder = join(site, "reading");
      cpSync(join(root, "examples/no-build"), folder, { recursive: true });
      addBrowserModules(folder, mode);
      cpSync(join(folder, "oriel"), join(folder, "second"), { recursive: true });
      await page.goto(`http://127.0.0.1:${server.address().port}/reading/`);
      await expect(page.getByRole("listitem")).toHaveCount(5);
      return warnings;
    });
    server.close().closeAllConnections();
  },
});

for (const mode of ["production", "development"]) {
  test(`app, store, router, async pages, sensors and elements share one ${mode} runtime`, async ({
    page,
    open,
  }) => {
    const warnings = await open(mode);
    await page.keyboard.type("/mary");
    await expect(page.getByRole("listitem")).toHaveText([/Frankenstein/]);
    await page.getByRole("button", { name: "Add to shelf" }).click();
    await expect(page.getByRole("status")).toHaveText("1 on my shelf");

    await page.getByRole("link", { name: "Frankenstein" }).click();
    await expect(page.getByRole("article")).toContainText("Mary Shelley, 1818");
    await page.evaluate(async () => (await import("./shelf.js")).saved.flush());
    await page.reload();
    await expect(page.getByRole("button", { name: "On my shelf" })).toBeVisible();

    await page.evaluate(() => (location.hash = "/books/emma"));
    await expect(page.getByRole("article")).toContainText("Jane Austen");
    await page.route("**/books.json", (route) => route.fulfill({ status: 503 }), { times: 1 });
    await page.getByRole("link", { name: "Reading list" }).click();
    await expect(page.getByRole("alert")).toContainText("503");
    await page.getByRole("button", { name: "Try again" }).click();
    await expect(page.getByRole("listitem")).toHaveCount(5);
    expect(warnings).toEqual([]);
  });
}

test("development reports a second copy of Oriel, and where both came from", async ({ page, open }) => {
  const warnings = await open("development");
  await page.evaluate(() => import("./second/oriel.js").then(() => {}));
  await expect.poll(() => warnings).toEqual([expect.stringMatching(/two-copies.*\/oriel\/.*\/second\//)]);
});
