import { readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { command, copyApp, editFile, expect, serveFolder, test } from "../e2e/support/index.ts";
import {
  closeAfterTest,
  closeServers,
  startNodeServer,
  startVite,
  VITE,
} from "../e2e/support/node-server.ts";

test.afterEach(closeServers);

const build = (folder, env) => command(folder, [process.execPath, VITE, "build"], env);

async function serveBuild(folder, env) {
  await build(folder, env);
  return (env.SERVER ? startNodeServer : serveFolder)(join(folder, "dist"));
}

const serveSource = (folder, env) => startVite(folder, [], env);

async function expectGuide(page) {
  await expect(page).toHaveTitle("Guide für Anfänger");
  await expect(page.locator("h1")).toHaveText("Hello, Ada");
  await expect(page.locator("h1 + p")).toHaveText("Text with bold and <b>{code}</b> & notes.1");
  await expect(page.locator("aside em")).toHaveText("given");
  await expect(page.locator("abbr[lang=de]")).toHaveAttribute("title", 'R&D "&lt;"');
  expect(await page.locator("pre > .language-js").textContent()).toBe("if (a < b) {\n  run();\n}\n");
  await expect(page.getByRole("cell", { name: "3" })).toHaveCSS("text-align", "right");
  await expect(page.getByRole("checkbox")).toBeChecked();
}

for (const [where, serve, env] of [
  ["in development", serveSource, {}],
  ["in development on a server, with MDX first", serveSource, { SERVER: "1", MDX_FIRST: "1" }],
  ["in a build", serveBuild, {}],
  ["in a build for a server", serveBuild, { SERVER: "1" }],
  ["in a build where MDX keeps its JSX", serveBuild, { KEEP_JSX: "1" }],
]) {
  test(`a page and the components in it are live ${where}`, async ({ page }) => {
    const { url } = closeAfterTest(await serve(copyApp("ecosystem/mdx"), env));
    const complaints = [];
    page.on("console", (message) => /warning|error/.test(message.type()) && complaints.push(message.text()));
    let release;
    const released = new Promise((resolve) => (release = resolve));
    if (env.SERVER)
      await page.route(/main\.ts|assets\/index/, (route) => released.then(() => route.continue()));
    await page.goto(url, { waitUntil: "commit" });
    await page.locator("h1").waitFor();
    await expectGuide(page);
    const heading = await page.locator("h1").elementHandle();
    release();
    await page.locator("[data-booted]").waitFor();
    await expectGuide(page);

    await page.getByRole("button", { name: "Count: 0" }).click();
    await page.getByRole("button", { name: "Add" }).click();
    await page.getByLabel("Name").fill("Bo");
    await expect(page.locator("h1")).toHaveText("Hello, Bo");
    await expect(page.getByRole("button", { name: "Count: 2" })).toBeVisible();
    await expect(page.locator("i")).toHaveText(["Plan", "Build"]);
    expect(await heading.evaluate((node) => node.isConnected)).toBe(true);

    await page.getByRole("link", { name: "notes" }).click();
    await expect(page.locator("h1 + p")).toHaveText("Plain Markdown, with {braces}.");
    expect(complaints).toEqual([]);
  });
}

test("a saved page is shown without a reload", async ({ page }) => {
  const folder = copyApp("ecosystem/mdx");
  await page.goto(closeAfterTest(await serveSource(folder)).url);
  await page.getByLabel("Name").fill("Bo");
  editFile(folder, "guide.mdx", "# Hello", "# Welcome");
  await expect(page.locator("h1")).toHaveText("Welcome, Bo");
});

test("a compile error names its line in the page, also with a BOM and CRLF @no-browser", async () => {
  const folder = copyApp("ecosystem/mdx");
  const page = `${readFileSync(join(folder, "guide.mdx"), "utf8")}\n<button onClick={() => {}} />`;
  writeFileSync(join(folder, "guide.mdx"), `\uFEFF${page.replaceAll("\n", "\r\n")}`);
  await expect(build(folder)).rejects.toThrow(new RegExp(`guide\\.mdx:${page.split("\n").length}:.*onClick`));
});

test("a scoped style in a page is refused, with its line @no-browser", async () => {
  const folder = copyApp("ecosystem/mdx");
  editFile(folder, "guide.mdx", "<Counter step={2} />", "<style scoped>{`h1 { color: red }`}</style>");
  await expect(build(folder)).rejects.toThrow(/guide\.mdx:22:\d+: .*scoped-style-in-mdx/);
});
