import { writeFileSync } from "node:fs";
import { join } from "node:path";
import { globSync } from "tinyglobby";
import { root } from "../scripts/project.ts";
import {
  command,
  expect,
  gitUrl,
  installApp,
  serveFolder,
  startDevServer,
  tarball,
  test,
} from "./support/index.ts";

const APP = "e2e/apps/installed";
const INSTALL_TIMEOUT = 240_000;

function writeTsconfig(folder, jsx) {
  const compilerOptions = {
    strict: true,
    noEmit: true,
    target: "es2023",
    module: "preserve",
    types: ["node"],
    jsx,
    jsxImportSource: "oriel",
  };
  writeFileSync(join(folder, "tsconfig.json"), JSON.stringify({ compilerOptions }));
}

const npx = (folder, ...args) => command(folder, ["npx", "--no", "--", ...args]);

async function visit(page, server, check) {
  try {
    await page.goto(server.url);
    await check(page);
  } finally {
    await server.close();
  }
}

async function expectCounter(page) {
  await page.getByRole("button", { name: "Count: 0" }).click();
  await page.getByRole("button", { name: "Count: 2" }).click();
  await expect(page.getByRole("listitem")).toHaveText(["Reached 2", "Reached 4"]);
}

const builtFiles = (folder) => globSync("dist/*/**", { cwd: folder }).sort();

async function expectWorkingInstall(page, folder) {
  expect(builtFiles(join(folder, "node_modules/oriel"))).toEqual(builtFiles(root));

  await npx(folder, "tsc");
  await npx(folder, "vite", "build");
  await visit(page, await serveFolder(join(folder, "dist")), expectCounter);
}

test.describe("installed from a tarball", () => {
  let folder;
  test.beforeAll(async () => {
    test.setTimeout(INSTALL_TIMEOUT);
    folder = await installApp(APP, await tarball());
  });

  test("an app type-checks, builds and runs", async ({ page }) => {
    writeTsconfig(folder, "preserve");
    await expectWorkingInstall(page, folder);
  });

  test("the app runs under the development server", async ({ page }) => {
    writeTsconfig(folder, "preserve");
    await visit(page, await startDevServer(folder), expectCounter);
  });

  test.describe("without the plugin", () => {
    const config = ["--config", "no-plugin.config.js"];
    test.beforeAll(() => writeFileSync(join(folder, config[1]), "export default {};"));

    function reportedText(page) {
      const messages = [];
      page.on("console", (message) => messages.push(message.text()));
      page.on("pageerror", (error) => messages.push(error.message));
      return () => messages.join("\n");
    }

    test("the development server's page says that TSX needs it", async ({ page, pageErrors }) => {
      writeTsconfig(folder, "react-jsx");
      const reported = reportedText(page);
      await visit(page, await startDevServer(folder, ...config), () =>
        expect.poll(reported).toContain("TSX needs the Oriel Vite plugin"),
      );
      pageErrors.splice(0);
    });

    test("a production build names the same fault", async ({ page, pageErrors }) => {
      writeTsconfig(folder, "react-jsx");
      const reported = reportedText(page);
      await npx(folder, "vite", "build", ...config);
      await visit(page, await serveFolder(join(folder, "dist")), () =>
        expect.poll(reported).toContain("[oriel jsx-needs-vite-plugin]"),
      );
      pageErrors.splice(0);
    });

    // Vite stops before any of Oriel's code is loaded, so the words are its own.
    test('with "jsx": "preserve" the build fails at the first tag @no-browser', async () => {
      writeTsconfig(folder, "preserve");
      await expect(npx(folder, "vite", "build", ...config)).rejects.toThrow(/JSX[^]*main\.tsx/);
    });
  });
});

test("installed from a git URL, an app type-checks, builds and runs @no-browser", async ({ page }) => {
  test.setTimeout(INSTALL_TIMEOUT);
  const folder = await installApp(APP, await gitUrl());
  writeTsconfig(folder, "react-jsx");
  await expectWorkingInstall(page, folder);
});

test.describe("under a strict Content Security Policy", () => {
  const policy = "default-src 'self'; require-trusted-types-for 'script'; trusted-types oriel";
  test.use({ app: { folder: "e2e/apps/strict-csp", headers: { "Content-Security-Policy": policy } } });

  test("styles, lists, events and SVG work, with no violation", async ({ page, pageErrors, browserName }) => {
    await page.addInitScript(() => {
      window.violations = [];
      addEventListener("securitypolicyviolation", (event) => violations.push(event.effectiveDirective));
    });
    await page.goto("./");
    await expect(page.getByRole("heading")).toHaveCSS("color", "rgb(1, 2, 3)");
    await expect(page.locator("#text")).toHaveCSS("width", "2px");

    await page.getByRole("button").click();
    await expect(page.getByRole("listitem")).toHaveText(["a", "b", "c"]);
    await expect(page.getByRole("listitem").last()).toHaveCSS("margin-left", "7px");
    await expect(page.locator("#text")).toHaveCSS("width", "3px");
    await expect(page.locator("#spread")).toHaveCSS("width", "3px");
    await expect(page.locator("#object")).toHaveCSS("height", "3px");
    await expect(page.locator("#object")).toHaveCSS("--count", "3");
    await expect(page.locator("circle")).toHaveCSS("fill", "rgb(4, 5, 6)");
    await expect(page.locator("circle")).toHaveCSS("r", "3px");

    // One violation of our own shows that the policy is in force, and that all earlier reports have arrived.
    await page.evaluate(() => (new Image().src = "data:,"));
    await expect.poll(() => page.evaluate(() => violations)).toEqual(["img-src"]);
    // Firefox also logs it, and Playwright takes that for an uncaught error.
    if (browserName === "firefox")
      await expect.poll(() => pageErrors.splice(0)).toEqual([expect.stringContaining("img-src")]);
  });
});
