import { expect, test } from "./support/index.ts";

test.use({ app: { folder: "e2e/apps/router-lazy" } });

for (const [what, files] of [
  ["code", "report-*.js*"],
  ["styles", "report-*.css*"],
  ["code and styles", "report-*"],
]) {
  test(`a lazy component whose ${what} failed to load is whole after a retry`, async ({ page }) => {
    await page.route(`**/assets/${files}`, (route) => route.abort("internetdisconnected"));
    await page.goto("./");
    await page.getByText("Retry").waitFor();
    await page.unrouteAll();
    await page.getByText("Retry").click();
    await expect(page.getByRole("heading")).toHaveCSS("color", "rgb(0, 128, 0)");
  });
}

// Some browsers remember a failed fetch for as long as the page lives. The route stands in for that.
test("a chunk whose own URL goes on failing is fetched under a new one", async ({ page }) => {
  await page.route(/\/assets\/report-[\w-]+\.js$/, (route) => route.abort("internetdisconnected"));
  await page.goto("./");
  await page.getByText("Retry").click();
  await expect(page.getByRole("heading")).toHaveText("Report");
});
