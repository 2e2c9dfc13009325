import { cpSync, readFileSync, realpathSync, unlinkSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { command, copyApp, expect, serveFolder, test } from "../e2e/support/index.ts";
import {
  closeAfterTest,
  closeServers,
  startNodeServer,
  startVite,
  VITE,
} from "../e2e/support/node-server.ts";
import { extractExamples } from "../scripts/docs/extract-examples.ts";
import { readText, root } from "../scripts/project.ts";

const TITLE = "</script></template> Tee & Größe";
const PROGRAMS = { vite: VITE, tsc: join(root, "node_modules/typescript/bin/tsc") };

/** The project's folder for each name that the older versions are to have. */
const OLDER = {
  react: "react-18",
  "react-dom": "react-dom-18",
  "@types/react": "types-react-18",
  "@types/react-dom": "types-react-dom-18",
  preact: "preact-10",
  "preact-render-to-string": "preact-render-to-string",
};

function run(folder, line, env) {
  const [program, ...args] = line.split(" ");
  return command(folder, [process.execPath, PROGRAMS[program] ?? program, ...args], env);
}

/** The library, built with the configuration and the script in the docs. */
async function buildLibrary() {
  const folder = join(copyApp("ecosystem/design-system"), "library");
  const docs = readText("docs/libraries.md");
  const blocks = Array.from(docs.matchAll(/```json\n([^]*?)```/g), ([, json]) => JSON.parse(json));
  const manifest = Object.assign({ name: "shop-ui" }, ...blocks);
  const config = extractExamples(docs).find(({ file }) => file === "library.config.ts");
  writeFileSync(join(folder, "package.json"), JSON.stringify(manifest));
  writeFileSync(join(folder, "vite.config.ts"), config.code);
  for (const line of manifest.scripts.build.split(" && ")) await run(folder, line);
  return folder;
}

let library;
test.beforeAll(async () => {
  library = await buildLibrary();
});

function projectWithLibrary() {
  const folder = copyApp("ecosystem/design-system");
  for (const name of ["package.json", "dist"])
    cpSync(join(library, name), join(folder, "node_modules/shop-ui", name), { recursive: true });
  return folder;
}

let complaints;
test.beforeEach(({ page }) => {
  complaints = [];
  page.on("console", (message) => /warning|error/.test(message.type()) && complaints.push(message.text()));
});
test.afterEach(() => expect(complaints).toEqual([]));

/** Opens a page with its scripts held back. Gives a function that lets them run, and checks that no node is replaced. */
async function openWithoutScripts(page, url, selector) {
  let release;
  const released = new Promise((resolve) => (release = resolve));
  await page.route(/main\.ts|assets\/.*\.js/, (route) => released.then(() => route.continue()));
  await page.goto(url, { waitUntil: "commit" });
  await page.waitForFunction(() => document.readyState !== "loading");
  const nodes = await page.locator(selector).elementHandles();
  expect(nodes).not.toEqual([]);
  return async () => {
    release();
    await page.locator("[data-started]").waitFor();
    for (const node of nodes) expect(await node.evaluate(({ isConnected }) => isConnected)).toBe(true);
  };
}

async function useWrappers(page) {
  const counter = page.locator("shop-counter.wide");
  const button = counter.getByRole("button");
  await expect(button).toHaveText("3");
  await expect(counter.locator("i")).toHaveText([TITLE]);
  expect(await counter.locator("b").evaluate(({ assignedSlot }) => assignedSlot.name)).toBe("icon");
  await page.getByRole("textbox").press("End");
  await page.keyboard.type("!");
  await button.click();
  await counter.locator("i").click();
  await expect(page.locator("output")).toHaveText("5,#1");

  await page.locator("#change").dispatchEvent("click");
  await expect(button).toHaveText("10");
  await expect(counter.locator("i")).toHaveText([TITLE, "Cap"]);
  await button.click();
  // The wrapper's own 10 is not reported, and the step is back at its default.
  await expect(page.locator("output")).toHaveText("5,#1,2,11");
  await expect(page.getByRole("textbox")).toHaveValue(/!$/);
}

/** Builds the other frameworks' pages, with their warnings left in, and a page of each from its server. */
async function buildOthers(replacements) {
  const project = projectWithLibrary();
  for (const [name, source] of Object.entries(replacements)) {
    const target = join(project, "node_modules", name);
    const real = realpathSync(join(project, "node_modules", source));
    unlinkSync(target);
    cpSync(real, target, { recursive: true });
  }
  const folder = join(project, "others");
  const preactPage = readFileSync(join(folder, "react-page.tsx"), "utf8")
    .replace('"react"', '"preact/hooks"')
    .replace("shop-ui/react", "shop-ui/preact");
  writeFileSync(join(folder, "preact-page.tsx"), `/** @jsxImportSource preact */\n${preactPage}`);

  await run(folder, "vite build", { NODE_ENV: "development" });
  await run(folder, "vite build --ssr server.js --outDir server");
  const shell = readFileSync(join(folder, "dist/index.html"), "utf8");
  for (const [name, html] of Object.entries(JSON.parse(await run(folder, "server/server.js")))) {
    const page = shell.replace('id="root">', (start) => start + html);
    writeFileSync(join(folder, `dist/${name}.html`), page);
  }
  return folder;
}

for (const [versions, replacements, frameworks] of [
  ["React 19, Preact 11 and Vue 3", {}, ["react", "preact", "vue"]],
  ["React 18 and Preact 10", OLDER, ["react", "preact"]],
]) {
  test.describe(versions, () => {
    let folder;
    let server;
    test.beforeAll(async () => {
      folder = await buildOthers(replacements);
      server = await serveFolder(join(folder, "dist"));
    });
    test.afterAll(() => server.close());

    test("the wrappers' types take what is right, and refuse what is wrong", async () => {
      const checker = frameworks.includes("vue") ? "../node_modules/vue-tsc/bin/vue-tsc.js" : "tsc";
      expect(await run(folder, checker)).toBe("");
    });

    for (const framework of frameworks) {
      test(`${framework} passes props, events, slots and a ref`, async ({ page }) => {
        await page.goto(`${server.url}?${framework}`);
        await useWrappers(page);
        if (framework === "vue") await expect(page.locator("main")).toHaveAttribute("data-models", "11 Ada!");
      });
    }

    for (const framework of frameworks.slice(1)) {
      test(`${framework} renders the wrappers on a server, and hydrates them`, async ({ page }) => {
        const url = `${server.url}${framework}.html?${framework}`;
        const start = await openWithoutScripts(page, url, "shop-counter[count='3'][step-size='2']");
        await start();
        await useWrappers(page);
      });
    }

    test("React's server sends the elements' views, which the browser adopts", async ({ page }) => {
      const start = await openWithoutScripts(page, `${server.url}react.html?react`, "button, input, i");
      await expect(page.locator("shop-counter button")).toHaveCSS("color", "rgb(1, 2, 3)");
      await expect(page.locator("i")).toHaveText(TITLE);
      await page.getByRole("textbox").fill("Typed early");
      await start();
      // React hydrates in a later task, and leaves its keys on each node.
      await page.waitForFunction(() => Object.keys(document.querySelector("output")).length);
      await useWrappers(page);
      await expect(page.locator("shop-field")).toHaveJSProperty("value", "Typed early!");
      await expect(page.locator("small")).toHaveText("server");
    });

    if (replacements === OLDER) return;

    test("elements in plain HTML adopt their views, each with its own props", async ({ page }) => {
      const start = await openWithoutScripts(page, `${server.url}plain.html`, "button, input, i, data");
      await page.locator("shop-price").evaluate((price) => (price.amounts = [9]));
      await start();
      await page.getByRole("button").last().click();
      await expect(page.getByRole("button")).toHaveText(["3", "+9"]);
      await expect(page.locator("i")).toHaveText([TITLE, "Hat"]);
      await expect(page.locator("small")).toHaveText(["server", "server"]);
      await expect(page.locator("shop-price")).toHaveText("<From> 9");
    });

    test("an element that is defined before the parser reaches it adopts its view too", async ({ page }) => {
      const html = readFileSync(join(folder, "dist/plain.html"), "utf8").replace(
        /<script type="module".*/,
        "",
      );
      await page.goto(server.url);
      await page.evaluate(async (html) => {
        const cut = html.indexOf("<template");
        document.open();
        document.write(html.slice(0, cut));
        await new Promise((resolve) => setTimeout(resolve));
        document.write(html.slice(cut));
        document.close();
      }, html);
      await page.getByRole("button").first().click();
      await expect(page.getByRole("button")).toHaveText(["5", "+8"]);
      await expect(page.locator("i")).toHaveText([TITLE, "Hat"]);
      await expect(page.locator("small")).toHaveText(["server", "server"]);
    });
  });
}

test.describe("the compiled library in an Oriel app", () => {
  test.afterEach(closeServers);

  async function expectLive(page) {
    await page.getByRole("button", { name: "+1" }).click();
    await expect(page.getByRole("heading")).toHaveText("2 in the basket");
    await expect(page.getByRole("heading")).toHaveCSS("color", "rgb(4, 5, 6)");
    await expect(page).toHaveTitle("Milk");
  }

  const servers = {
    "in development": (folder) => startVite(folder, [], { SERVER: "1" }),
    async "in a build"(folder) {
      await run(folder, "vite build", { SERVER: "1" });
      return startNodeServer(join(folder, "dist"));
    },
  };
  for (const [where, serve] of Object.entries(servers)) {
    test(`is rendered on the server and hydrated, ${where}`, async ({ page }) => {
      const { url } = closeAfterTest(await serve(join(projectWithLibrary(), "app")));
      const start = await openWithoutScripts(page, url, "h2, textarea, button, i");
      await expect(page.locator("h2, i")).toHaveText(["1 in the basket", "Tea"]);
      await page.getByRole("textbox").fill("Milk");
      await start();
      await expectLive(page);
    });
  }

  test("works with no server", async ({ page }) => {
    const folder = join(projectWithLibrary(), "app");
    await run(folder, "vite build");
    await page.goto(closeAfterTest(await serveFolder(join(folder, "dist"))).url);
    await page.getByRole("textbox").fill("Milk");
    await expectLive(page);
  });
});
