import { writeFileSync } from "node:fs";
import { join } from "node:path";
import { command, copyApp, expect, serveFolder, startDevServer, test } from "../e2e/support/index.ts";
import { extractExamples } from "../scripts/docs/extract-examples.ts";
import { readText } from "../scripts/project.ts";

/** The project, with the code of the page as its files, and the template's styles under Tailwind. */
function projectFromDocs() {
  const folder = copyApp("ecosystem/recipes");
  for (const { file, code } of extractExamples(readText("docs/recipes.md")))
    writeFileSync(join(folder, file), code);
  writeFileSync(
    join(folder, "global.css"),
    `@import "tailwindcss";\n${readText("app-template/src/global.css")}`,
  );
  return folder;
}

test("the recipes type-check", async () => {
  expect(await command(projectFromDocs(), [process.execPath, "node_modules/typescript/bin/tsc"])).toBe("");
});

const servers = {
  "in development": startDevServer,
  async "in a build"(folder) {
    await command(folder, [process.execPath, "node_modules/vite/bin/vite.js", "build"]);
    return serveFolder(join(folder, "dist"));
  },
};

for (const [where, serve] of Object.entries(servers)) {
  test.describe(where, () => {
    let server;
    let complaints;
    test.beforeAll(async () => {
      server = await serve(projectFromDocs());
    });
    test.afterAll(() => server.close());
    test.beforeEach(({ page }) => {
      complaints = [];
      page.on("console", (message) => {
        if (["warning", "error"].includes(message.type())) complaints.push(message.text());
      });
    });
    test.afterEach(() => expect(complaints).toEqual([]));

    async function open(page, recipe) {
      await page.goto(`${server.url}?${recipe}`);
      await page.waitForFunction(() => window.app);
    }
    const set = (page, name, value) =>
      page.evaluate(([name, value]) => (app[name].value = value), [name, value]);

    test("Tailwind's utilities win over the template's styles, and follow a class map", async ({ page }) => {
      await open(page, "tailwind");
      const button = page.getByRole("button");
      await expect(button).toHaveCSS("background-color", "rgb(15, 118, 110)");
      await expect(button).toHaveCSS("border-radius", "0px");
      await expect(button).toHaveCSS("padding-left", "32px");
      await expect(button).toHaveCSS("opacity", "1");
      await set(page, "isOn", true);
      await expect(button).toHaveCSS("opacity", "0.5");
    });

    test("an icon is drawn as SVG, and follows its shape", async ({ page }) => {
      const drawn = () =>
        page
          .locator("svg *")
          .evaluateAll((parts) => parts.map((part) => [part.localName, part.getBBox().height > 0]));
      await open(page, "icons");
      expect(await drawn()).toEqual([["path", true]]);
      await set(page, "isOn", true);
      expect(await drawn()).toEqual([
        ["rect", true],
        ["rect", true],
      ]);
    });

    test("a virtual list shows a few measured rows, and follows scrolling and its lines", async ({
      page,
    }) => {
      const rows = page.locator("[data-index]");
      const widestGap = () =>
        rows.evaluateAll((all) => {
          const boxes = all.map((row) => row.getBoundingClientRect());
          return Math.max(...boxes.slice(1).map((box, index) => Math.abs(box.top - boxes[index].bottom)));
        });
      await open(page, "virtual");
      await expect(page.getByText("Line 2.")).toBeInViewport();
      await expect.poll(widestGap).toBeLessThan(1);
      await page.locator("[tabindex]").evaluate((box) => box.scrollTo(0, 120_000));
      await expect(rows.first()).toHaveText(/^Line 49\d\d\./);
      await expect.poll(widestGap).toBeLessThan(1);
      expect(await rows.count()).toBeLessThan(20);
      await set(page, "lines", ["first", "second"]);
      await expect(rows).toHaveText(["first", "second"]);
    });

    test("dragged rows reorder the items, which still rule the list", async ({ page }) => {
      const rows = page.getByRole("listitem");
      async function drag(name, onto) {
        const { x, y, height } = await page.getByText(onto).boundingBox();
        const moveOnto = () => page.mouse.move(x + 10, y + height / 2);
        await page.getByText(name).hover();
        await page.mouse.down();
        await moveOnto();
        // Sortable starts in a timer, and follows only the moves after that.
        await expect(page.locator(".sortable-ghost")).toHaveCount(1);
        await moveOnto();
        await page.mouse.up();
      }
      await open(page, "drag");
      await drag("one", "three");
      await expect(rows).toHaveText(["two", "three", "one", "four"]);
      await drag("four", "two");
      await expect(rows).toHaveText(["four", "two", "three", "one"]);
      expect(await page.evaluate(() => app.names.value)).toEqual(["four", "two", "three", "one"]);
      await set(page, "names", ["one", "five", "two"]);
      await expect(rows).toHaveText(["one", "five", "two"]);
    });

    test("a removed row fades and then goes, also when the list changes meanwhile", async ({ page }) => {
      const rows = page.getByRole("listitem");
      await open(page, "exit");
      const fading = await page.getByText("two").evaluate(async (button) => {
        const row = button.parentElement;
        button.click();
        await new Promise(requestAnimationFrame);
        const state = { isShown: row.isConnected, animations: row.getAnimations().length };
        app.names.value = ["four", "two", "one"];
        return state;
      });
      expect(fading).toEqual({ isShown: true, animations: 1 });
      await expect(rows).toHaveText(["four", "two", "one"]);
      await set(page, "names", []);
      await expect(rows).toHaveCount(0);
      await set(page, "names", ["five"]);
      await expect(rows).toHaveText(["five"]);
    });

    test("a translation follows the language and its values", async ({ page }) => {
      await open(page, "i18next");
      await expect(page.locator("p")).toHaveText("<R&D> has 4 notes");
      await page.evaluate(() => app.i18next.changeLanguage("de"));
      await expect(page.locator("p")).toHaveText("<R&D> hat 4 Notizen");
      await set(page, "names", ["one"]);
      await expect(page.locator("p")).toHaveText("<R&D> hat eine Notiz");
    });

    test("an editor is bound both ways, keeps its caret, and ends with its view", async ({ page }) => {
      await open(page, "editor");
      const editor = page.getByRole("textbox");
      await editor.press("Home");
      await editor.pressSequentially("var b; ");
      await expect.poll(() => page.evaluate(() => app.code.value)).toBe("var b; let a;");
      await set(page, "code", "const c;");
      await expect(editor).toHaveText("const c;");
      const textAfterEnd = await editor.evaluate(async (content) => {
        app.dispose();
        app.code.value = "too late";
        await new Promise(requestAnimationFrame);
        return content.textContent;
      });
      expect(textAfterEnd).toBe("const c;");
    });

    test("an observable of RxJS is a signal until its view ends", async ({ page }) => {
      await open(page, "rxjs");
      await expect(page.getByRole("status")).toHaveText("No price");
      await page.evaluate(() => app.prices.next(7));
      await expect(page.getByRole("status")).toHaveText("7");
      await page.evaluate(() => app.dispose());
      expect(await page.evaluate(() => app.prices.observed)).toBe(false);
    });
  });
}
