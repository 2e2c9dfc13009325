import { once } from "node:events";
import { existsSync } from "node:fs";
import { createServer } from "node:net";
import { join } from "node:path";
import { command, copyApp, editFile, expect, serveFolder, test } from "../e2e/support/index.ts";
import { startProcess } from "../e2e/support/node-server.ts";

const STORYBOOK = "node_modules/storybook/dist/bin/dispatcher.js";

/** Storybook writes its settings to the home folder. */
const inOwnHome = (folder) => ({ HOME: folder, USERPROFILE: folder });

const send = (page, event, details) =>
  page.evaluate(([event, details]) => __STORYBOOK_ADDONS_CHANNEL__.emit(event, details), [event, details]);

/** Opens a story by itself. Gives what it logs, with every warning and error. */
async function openStory(page, server, storyId) {
  const logged = [];
  page.on("console", (message) => {
    if (/^(mounted|disposed|played)$|\[oriel/.test(message.text())) logged.push(message.text());
  });
  await page.goto(`${server.url}iframe.html?id=${storyId}`);
  const setArgs = (updatedArgs) => send(page, "updateStoryArgs", { storyId, updatedArgs });
  return { logged, setArgs, button: page.locator("#storybook-root button") };
}

test("stories type-check", async () => {
  const tsc = [process.execPath, "node_modules/typescript/bin/tsc"];
  expect(await command(copyApp("ecosystem/storybook"), tsc)).toBe("");
});

test.describe("a Storybook that is built with the app's configuration", () => {
  let server;
  let built;
  test.beforeAll(async () => {
    const folder = copyApp("ecosystem/storybook");
    await command(folder, [process.execPath, STORYBOOK, "build"], inOwnHome(folder));
    built = join(folder, "storybook-static");
    server = await serveFolder(built);
  });
  test.afterAll(() => server.close());

  test("has no worker", () => {
    expect(["iframe.html", "sw.js"].map((file) => existsSync(join(built, file)))).toEqual([true, false]);
  });

  for (const story of ["plain", "spread", "destructured", "decorated"]) {
    test(`keeps the state of the ${story} story when an arg changes`, async ({ page }) => {
      const { button, setArgs, logged } = await openStory(page, server, `counter--${story}`);
      await button.click();
      await setArgs({ label: "Pears" });
      await expect(button).toHaveText("Pears: 1");
      await expect(button).toBeFocused();
      expect(logged).toEqual(["mounted"]);
    });
  }

  test("disposes a story when it is remounted, and when it is left", async ({ page }) => {
    const { button, logged } = await openStory(page, server, "counter--plain");
    await button.click();
    await send(page, "forceRemount", { storyId: "counter--plain" });
    await expect(button).toHaveText("Apples: 0");
    await send(page, "setCurrentStory", { storyId: "counter--seeded", viewMode: "story" });
    await expect(button).toHaveText("5");
    expect(logged).toEqual(["mounted", "disposed", "mounted", "disposed"]);
  });

  test("builds a story anew for a global, and for an arg that it read only once", async ({ page }) => {
    const { button } = await openStory(page, server, "counter--decorated");
    await expect(button).toHaveAttribute("lang", "en");
    await send(page, "updateGlobals", { globals: { language: "de" } });
    await expect(button).toHaveAttribute("lang", "de");

    const { setArgs } = await openStory(page, server, "counter--seeded");
    await button.click();
    await setArgs({ start: 20 });
    await expect(button).toHaveText("20");
  });

  test("runs a play function, and takes a story that is a string for markup", async ({ page }) => {
    const { logged, button } = await openStory(page, server, "counter--played");
    await expect.poll(() => logged).toContain("played");
    const { setArgs } = await openStory(page, server, "counter--markup");
    await expect(button).toHaveText("Apples");
    await setArgs({ label: "Pears" });
    await expect(button).toHaveText("Pears");
  });

  test("has controls for an element's props, and actions for its events", async ({ page }) => {
    await page.goto(`${server.url}?path=/story/badge--plain`);
    const badge = page.frameLocator("#storybook-preview-iframe").locator("x-badge button");
    const row = (name) => page.getByRole("row", { name });
    await row(/^text/).getByRole("textbox").fill("Hot");
    await row(/^count/)
      .getByRole("slider")
      .fill("7");
    await row(/^size/).getByRole("radio", { name: "large" }).click();
    await row(/^loud/).getByRole("switch").press("Space");
    await expect(badge).toHaveText("Hot 7 large !");
    await expect(row(/^since/)).toContainText("Setup controls");

    await badge.click();
    await page.getByRole("tab", { name: /^Actions/ }).click();
    await expect(page.getByRole("tabpanel")).toContainText("dismiss");
  });
});

async function freePort() {
  const probe = createServer().listen(0, "127.0.0.1");
  await once(probe, "listening");
  const { port } = probe.address();
  await once(probe.close(), "close");
  return port;
}

test("Storybook's development server answers controllers, and follows edits", async ({ page }) => {
  const folder = copyApp("ecosystem/storybook");
  const port = await freePort();
  const options = ["--ci", "--no-version-updates", "--host", "127.0.0.1", "--port", String(port)];
  const server = await startProcess(folder, [STORYBOOK, "dev", ...options], inOwnHome(folder));
  try {
    await openStory(page, server, "stock--plain");
    await page.getByText("12 in stock").waitFor({ timeout: 30_000 });

    const { button, setArgs, logged } = await openStory(page, server, "counter--destructured");
    await button.click();
    await setArgs({ label: "Pears" });
    await expect(button).toHaveText("Pears: 1");
    editFile(folder, "src/counter.tsx", "{label}: {count}", "{label} = {count}");
    await expect(button).toHaveText("Pears = 1");
    editFile(folder, "src/counter.stories.tsx", "label.trim()", "label.toUpperCase()");
    await expect(button).toHaveText(/^PEARS = /);
    expect(logged.filter((text) => text.includes("[oriel"))).toEqual([]);
  } finally {
    // After an edit the page fetches the index of stories again.
    await page.close();
    await server.close();
  }
});
