import { execFileSync } from "node:child_process";
import {
  mkdirSync,
  mkdtempSync,
  readdirSync,
  readFileSync,
  realpathSync,
  rmSync,
  writeFileSync,
} from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { parseTarGzip } from "nanotar";
import { afterEach, beforeAll, beforeEach, expect, test } from "vitest";
import { buildPackage } from "../../scripts/package/build-package.ts";
import { main } from "./main.ts";
import { filesIn, ownFolder } from "./own-package.ts";

const ours = JSON.parse(readFileSync(join(ownFolder(), "package.json"), "utf8"));
let here;
const read = (...path) => readFileSync(join(here, ...path), "utf8");

beforeAll(buildPackage, 120_000);
beforeEach(() => void (here = realpathSync(mkdtempSync(join(tmpdir(), "oriel cli ")))));
afterEach(() => rmSync(here, { recursive: true }));

test("it shows its help and its version, and writes nothing", () => {
  for (const args of [[], ["--help"], ["new", "app", "-h"]])
    expect(main(args, here)).toContain("oriel new <folder>");
  for (const flag of ["--version", "-v"]) expect(main([flag], here)).toBe(ours.version);
  expect(readdirSync(here)).toEqual([]);
});

test.each([
  [["make", "app"], 'no command "make"'],
  [["new"], "one folder"],
  [["new", ""], "one folder"],
  [["new", "My", "App"], "quotes around a name"],
  [["new", "app", "--force"], "no option --force"],
  [["new", "C#"], 'has a "#"'],
])("%j is refused", (args, message) => {
  expect(() => main(args, here)).toThrow(message);
  expect(readdirSync(here)).toEqual([]);
});

test("the app has its scripts, and depends on a whole copy of this Oriel inside it", async () => {
  main(["new", "deep/er/shop"], here);
  const { scripts, dependencies, devDependencies } = JSON.parse(read("deep/er/shop/package.json"));
  expect(Object.keys(scripts)).toEqual(["dev", "build", "preview", "check", "lint", "test"]);
  expect(dependencies).toEqual({ oriel: `file:vendor/oriel-${ours.version}.tgz` });
  expect(ours.devDependencies, "the tools that we test with").toMatchObject(devDependencies);
  expect(read("deep/er/shop/.gitignore")).toContain("node_modules");
  expect(readdirSync(join(here, "deep/er/shop")).filter((name) => name.startsWith("_"))).toEqual([]);

  const packed = await parseTarGzip(readFileSync(join(here, "deep/er/shop", dependencies.oriel.slice(5))));
  const built = filesIn(join(ownFolder(), "dist")).map((path) => `package/dist/${path}`);
  expect(packed.map(({ name }) => name)).toEqual(expect.arrayContaining(["package/LICENSE", ...built]));
});

test.each([
  ["My Café", "my-cafe", "My Café"],
  ["日本語", "oriel-app", "日本語"],
  ["Oriel", "oriel-app", "Oriel"],
  ["-x", "x", "-x"],
  [`<b>"it's" $& %MODE%`, "b-it-s-mode", "&lt;b&gt;&quot;it&apos;s&quot; $&amp; &#37;MODE&#37;"],
])("the folder %s gives the package %s, and stays text", (name, packageName, title) => {
  const printed = main(["new", "--", name], here);
  expect(JSON.parse(read(name, "package.json")).name).toBe(packageName);
  expect(read(name, "index.html")).toContain(`<title>${title}</title>`);
  expect(read(name, "src/about.ts")).toContain(`name = ${JSON.stringify(name)};`);
  const cd = /cd .*/.exec(printed)[0];
  expect(execFileSync("sh", ["-c", `${cd} && pwd`], { cwd: here, encoding: "utf8" }).trim()).toBe(
    join(here, name),
  );
});

test("`.` is the current folder, which may be a fresh repository", () => {
  mkdirSync(join(here, "blog/.git"), { recursive: true });
  expect(main(["new", "."], join(here, "blog"))).not.toContain("cd ");
  expect(JSON.parse(read("blog/package.json")).name).toBe("blog");
});

test.each(["index.html", ".env"])("a folder that holds %s is refused and left as it is", (name) => {
  writeFileSync(join(here, name), "mine");
  expect(() => main(["new", "."], here)).toThrow(`already holds ${name}`);
  expect(() => main(["new", name], here)).toThrow("it is a file");
  expect(() => main(["new", `${name}/app`], here)).toThrow("cannot-create-app");
  expect([readdirSync(here), read(name)]).toEqual([[name], "mine"]);
});
