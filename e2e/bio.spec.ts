import { mkdirSync, readdirSync, readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { gzipSync } from "node:zlib";
import { originalPositionFor, TraceMap } from "@jridgewell/trace-mapping";
import { buildApp, command, copyApp, editFile, expect, startDevServer, test } from "./support/index.ts";
import { closeAfterTest, closeServers, startNodeServer, VITE } from "./support/node-server.ts";

test.describe.configure({ timeout: 90_000 });
test.afterEach(closeServers);

const folder = "e2e/apps/bio";
const filesIn = (path, ending) =>
  readdirSync(path)
    .filter((name) => name.endsWith(ending))
    .map((name) => readFileSync(join(path, name), "utf8"));

/** Gives its address once it has loaded the controller, which takes longer than a page's test should wait. */
async function devServer(copy) {
  const { url } = closeAfterTest(await startDevServer(copy));
  expect((await fetch(new URL("api/users/0", url))).status).toBe(200);
  return url;
}

test("a server renders it, the browser hydrates it and calls its controller", async ({
  page,
  pageErrors,
}) => {
  const built = await buildApp({ folder, env: { SERVER: "1" } });
  const { url } = closeAfterTest(await startNodeServer(built));
  expect(await (await fetch(url)).text()).toMatch(/<h1[^>]*>Ada/);
  expect(await (await fetch(new URL("api/users/0", url))).json()).toEqual({ name: "Ada" });
  await page.goto(`${url}#worker`, { waitUntil: "networkidle" });
  await page.getByText("Rename").click();
  await expect(page.locator("h1")).toHaveText("Bo of 2 a:b*(c)");

  await expect(page).toHaveTitle("First is Ada");
  await expect(page.locator("html")).toHaveAttribute("data-theme", "dark");

  const assets = join(built, "client/assets");
  expect(filesIn(assets, "").join()).not.toContain("server-only-text");

  await test.step("a stack trace leads to the .bio line", async () => {
    const thrown = page.waitForEvent("pageerror");
    await page.getByRole("button").click({ modifiers: ["Shift"] });
    const { stack } = await thrown;
    expect(pageErrors.splice(0)).toHaveLength(1);
    const [, name, line, column] = /assets\/(.+?\.js):(\d+):(\d+)/.exec(stack);
    const map = new TraceMap(readFileSync(join(assets, `${name}.map`), "utf8"));
    expect(originalPositionFor(map, { line: +line, column: column - 1 })).toMatchObject({
      source: expect.stringMatching(/counter\.bio$/),
      line: 12,
    });
  });
});

test("a build prerenders it, with what its controller and its store's script gave", async () => {
  const built = await buildApp({ folder, env: { PRERENDER: "1" } });
  expect(readFileSync(join(built, "index.html"), "utf8")).toMatch(/<h1[^>]*>Ada[^]*<small[^>]*>dark/);
  expect(filesIn(join(built, "assets"), "").join()).not.toContain("server-only-text");
});

test("the app's own alias for `@` comes before the project's root", async () => {
  const copy = copyApp(folder);
  mkdirSync(join(copy, "src"));
  writeFileSync(join(copy, "src/panel.tsx"), "export const Panel = () => <p>From the alias</p>;");
  writeFileSync(join(copy, "main.ts"), 'import { App } from "./app.bio"; console.log(App);');
  editFile(
    copy,
    "vite.config.ts",
    "worker:",
    'resolve: { alias: { "@": `${import.meta.dirname}/src` } }, worker:',
  );
  await command(copy, [process.execPath, VITE, "build"]);
  expect(filesIn(join(copy, "dist/assets"), ".js").join()).toContain("From the alias");
});

test("a worker may be a .bio file, and have styled components in it", async () => {
  const copy = copyApp(folder);
  writeFileSync(join(copy, "main.ts"), 'import Counting from "./counter.bio?worker&inline"; new Counting();');
  await command(copy, [process.execPath, VITE, "build"]);
  expect(filesIn(join(copy, "dist/assets"), ".js").join()).toContain("Visits");
});

test("the development server compiles a package's .bio files, and finds at once what the app's import", async ({
  page,
}) => {
  const copy = copyApp(folder);
  const styled = (name) => `export component <${name}><style>b { order: 1 }</style><b>${name}</b></${name}>`;
  const files = {
    "node_modules/kit/package.json": '{ "name": "kit", "type": "module" }',
    "node_modules/kit/index.js": 'export { Chip } from "./chip.bio";',
    "node_modules/kit/chip.bio": styled("Chip"),
    "node_modules/kit/card.bio": styled("Card"),
    "app.bio": 'import "./globs.tsx";\nimport { Page } from "@/page.bio";\nexport app <App><Page /></App>',
    "globs.tsx": 'export const View = () => <input prop:files={import.meta.glob("./*.txt")} />;',
    "page.bio": `import { Chip } from "kit";\nimport { Card } from "kit/card.bio";
      export component <Page><Chip /><Card /></Page>`,
  };
  mkdirSync(join(copy, "node_modules/kit"));
  for (const [name, text] of Object.entries(files)) writeFileSync(join(copy, name), text);
  let loads = 0;
  page.on("request", (request) => (loads += request.isNavigationRequest()));
  await page.goto(`${await devServer(copy)}#worker`);
  for (const name of ["Chip", "Card"]) await expect(page.getByText(name)).toHaveCSS("order", "1");
  await expect(page).toHaveTitle("First is Ada");
  expect(loads).toBe(1);
  // Nor does it give out a controller's text, as it does other files that it has no use for.
  const asked = await fetch(new URL("users.controller.bio", page.url()));
  expect([asked.status, (await asked.text()).includes("Ada")]).toEqual([403, false]);
});

test("a saved file is swapped in, and members keep their values", async ({ page, pageErrors }) => {
  const copy = copyApp(folder);
  await page.goto(await devServer(copy));
  const [button, note] = [page.getByRole("button"), page.getByLabel("Note")];
  await expect(page.locator("h1")).toHaveText("Ada");
  await button.click();
  await note.fill("typed");

  let saved = 0;
  async function edit(from, to) {
    // Vite's watcher drops a change that comes within 50 ms of the last one to the same file.
    await expect.poll(() => Date.now() - saved, { intervals: [20] }).toBeGreaterThan(200);
    editFile(copy, "counter.bio", from, to);
    saved = Date.now();
  }
  await edit("rgb(1, 0, 0)", "rgb(2, 0, 0)");
  await expect(button).toHaveCSS("color", "rgb(2, 0, 0)");
  await expect(note).toHaveValue("typed");

  await edit("} at $", "} now $");
  await expect(button).toHaveText("Tea now 2 c");
  await edit("total += amount", "total += amount * 10");
  await edit("} now $", "} then $");
  await expect(button).toHaveText("Tea then 2 c");
  await button.click();
  await expect(page.locator("output")).toHaveText("11");

  await edit("--click:add", "--clack:add");
  await expect(page.locator("vite-error-overlay")).toContainText("counter.bio:5:11");
  await edit("--clack:add", "--click:add");
  await expect(page.locator("vite-error-overlay")).toHaveCount(0);
  await page.reload();
  await expect(page.locator("output")).toHaveText("11");
  // Firefox counts the module that did not compile as an error of the page.
  expect(pageErrors.splice(0).filter((error) => !/^Loading module from .*counter\.bio/.test(error))).toEqual(
    [],
  );
});

test("TypeScript reports each error at its own line and column, in both directions", async () => {
  const copy = copyApp(folder);
  const check = () =>
    command(copy, [
      process.execPath,
      "node_modules/typescript/bin/tsc",
      "-p",
      "tsconfig.check.json",
      "--runExternalCode",
    ]);
  await check();

  // `§` marks the place that the error names.
  const wrong = {
    "wrong.bio": `\uFEFFimport { Panel } from "./panel.tsx";\r
      import { Counter, Visits } from "./counter.bio";\r
      import { Users } from "./users.controller.bio";
      export component <Wrong @private[number] size={§"big"} rows={[{ id: 1 }]} @emit[number] saved>
        <p title="🦔">\${this.§sise}</p>
        <Panel §title={1} />
        <§Counter />
        <i --for(row of this.rows) --click:pick --keydown(Visits.add(§event.key)) />
        <script>
          case "click:pick":
            this.saved(ctx.row.§name);
            (await Users.get("/1")).§age;
        </script>
      </Wrong>`,
    "wrong.tsx": `import { Counter, Visits } from "./counter.bio";
      export const view = <Counter label="a" §step="2" />;
      Visits.§remove();`,
  };
  async function expectErrors(files) {
    const expected = Object.entries(files).flatMap(([name, text]) => {
      writeFileSync(join(copy, name), text.replaceAll("§", ""));
      return text
        .split("\n")
        .flatMap((line, index) =>
          line.includes("§") ? `${name}(${index + 1},${line.indexOf("§") + 1})` : [],
        );
    });
    const report = await check().catch(({ message }) => message);
    expect(report.match(/^\S+\(\d+,\d+\)/gm).sort(), report).toEqual(expected.sort());
  }
  await expectErrors(wrong);
  // Five failed calls would turn the mapper off. TypeScript reports syntax errors alone.
  await expectErrors(
    Object.fromEntries(
      [1, 2, 3, 4, 5, 6].map((count) => [`open${count}.bio`, "export component <A>§<p></A>"]),
    ),
  );
});

test.describe("the example", () => {
  test.use({ app: { folder: "examples/bio" }, serviceWorkers: "block" });

  test("has an async page, which can be tried again", async ({ page }) => {
    await page.route("**/ideas.json", (route) => route.fulfill({ status: 503 }), { times: 1 });
    await page.goto("./#/ideas");
    await page.getByRole("button", { name: "Try again" }).click();
    await page.getByRole("button", { name: "Add Call the dentist" }).click();
    await expect(page.getByText("On the list")).toHaveCount(1);
    await page.getByText("Back to the list").click();
    await expect(page.locator(".todo-list li")).toHaveText(["Call the dentist"]);
  });
});

test("without that page, the example's scripts are within 5% of the TSX one's", async () => {
  const copy = copyApp("examples/bio");
  const source = readFileSync(join(copy, "app.bio"), "utf8");
  writeFileSync(join(copy, "app.bio"), source.replace(/.*ideas.*\n/g, ""));
  await command(copy, [process.execPath, VITE, "build"]);
  const sizeOf = (built) =>
    filesIn(join(built, "assets"), ".js").reduce((sum, text) => sum + gzipSync(text).length, 0);
  const [bio, tsx] = [sizeOf(join(copy, "dist")), sizeOf(await buildApp({ folder: "examples/todo-list" }))];
  console.log(`Scripts, gzipped: ${bio} bytes from .bio, ${tsx} from TSX.`);
  expect(bio / tsx).toBeLessThan(1.05);
});
