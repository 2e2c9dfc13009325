import { cpSync, readdirSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { shellLaunchOptions } from "../scripts/browser.ts";
import { root } from "../scripts/project.ts";
import { command, editFile, expect, tarball, temporaryFolder, test } from "./support/index.ts";

const INSTALL = ["npm", "install", "--prefer-offline", "--no-audit"];

test("an app made by the packed package installs elsewhere, and passes its own checks", async () => {
  test.setTimeout(300_000);
  const maker = temporaryFolder();
  writeFileSync(join(maker, "package.json"), "{}");
  await command(maker, [...INSTALL, await tarball()]);
  const printed = await command(maker, ["npx", "--no", "--", "oriel", "new", "Zoë's Café & Bar"]);
  expect(printed).toContain("npm install");

  // Nothing is left of the Oriel that made it.
  const app = join(temporaryFolder(), "Zoë's Café & Bar");
  cpSync(join(maker, "Zoë's Café & Bar"), app, { recursive: true });
  rmSync(maker, { recursive: true });

  await command(app, INSTALL);
  await command(app, ["npm", "run", "check"]);
  await command(app, ["npm", "run", "build"]);
  const report = await command(app, ["npm", "test"], { CHROME_PATH: shellLaunchOptions().executablePath });
  expect(report).toMatch(/Tests +2 passed[^]*3 passed/);

  const read = (path) => readFileSync(join(app, "dist", path), "utf8");
  expect(JSON.parse(read("manifest.webmanifest")).name).toBe("Zoë's Café & Bar");
  const code = readdirSync(join(app, "dist/assets")).map((name) => read(`assets/${name}`));
  expect(code.join()).toContain("No notes yet");
  expect(code.join()).not.toMatch(/orielTestHooks|@seed/);

  await test.step("its linter takes a variable that `ref` fills, and finds a mistake", async () => {
    const field =
      "export function Field() { let input; return <input ref={input} oninput={() => input} />; }";
    writeFileSync(join(app, "src/field.jsx"), field);
    await command(app, ["npm", "run", "lint"]);
    editFile(app, "src/field.jsx", "() => input", "() => input.valueAsNumber === NaN");
    await expect(command(app, ["npm", "run", "lint"])).rejects.toThrow("use-isnan");
  });

  await test.step("it takes a .bio file, and checks it after the steps in the docs", async () => {
    const docs = readFileSync(join(root, "docs/bio.md"), "utf8");
    const [, sample] = /```bio\n([^]*?)```/.exec(docs);
    writeFileSync(join(app, "src/shelf.bio"), sample);
    editFile(app, "src/main.ts", "import", 'import "./shelf.bio";\nimport');
    editFile(app, "tsconfig.json", '"include"', `${/`("contentMappers".*?)`/.exec(docs)[1]}, "include"`);
    editFile(app, "package.json", '"tsc"', `"${/script to `(.*?)`/.exec(docs)[1]}"`);
    await command(app, ["npm", "run", "check"]);
    await command(app, ["npm", "run", "build"]);
    editFile(app, "src/shelf.bio", "this.title", "this.titel");
    await expect(command(app, ["npm", "run", "check"])).rejects.toThrow("src/shelf.bio(9,31)");
  });
});

test("in a checkout, `npm run new` makes the folder where the user stands", async () => {
  const here = temporaryFolder();
  const run = ["npm", "--prefix", root, "run", "new", "--", "shop"];
  expect(await command(here, run)).toContain("cd shop");
  expect(readdirSync(join(here, "shop"))).toEqual(expect.arrayContaining([".gitignore", "vendor", "src"]));
  await expect(command(here, run)).rejects.toThrow("[oriel folder-not-empty]");
});
