import { mkdtempSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { build } from "vite";
import { expect, onTestFinished, test } from "vitest";
import oriel from "../index.ts";

/** Builds a library that has no package.json, and gives its files by name. */
async function buildWith(source, lib) {
  const root = mkdtempSync(join(tmpdir(), "oriel wrappers "));
  onTestFinished(() => rmSync(root, { recursive: true }));
  writeFileSync(join(root, "index.ts"), `\uFEFFimport { element } from "oriel/element";\r\n${source}`);
  const results = await build({
    root,
    configFile: false,
    logLevel: "silent",
    plugins: [oriel({ wrappers: ["vue"], hydrate: true })],
    build: {
      write: false,
      lib: { entry: "index.ts", formats: ["es"], fileName: "index", ...lib },
      rolldownOptions: { external: /^oriel/ },
    },
  });
  const files = results.flatMap(({ output }) => output);
  return Object.fromEntries(files.map((file) => [file.fileName, file.code ?? file.source]));
}

const ELEMENTS = `
/** Größe. */
export const Map = element({ tag: "x-map", form: true });
export const Base = element({});
export default element({ tag: "x-pin", form: true });`;

test("it wraps each exported element that has a tag, for the ES format alone", async () => {
  const files = await buildWith(ELEMENTS, { formats: ["es", "cjs"] });
  expect(Object.keys(files).sort()).toEqual(["index.js", "index.mjs", "vue.d.mts", "vue.mjs"]);
  expect(files["vue.mjs"]).toContain("export { $$Map as Map, $$default as default };");
  expect(files["vue.d.mts"]).toContain("/** Größe. */");
});

test("a library of form controls alone is still ready to adopt a server's HTML", async () => {
  expect((await buildWith(ELEMENTS))["index.mjs"]).toContain("hydrateElements");
});

test("it refuses a wrong option, a build with no element, and a name that is taken", async () => {
  for (const wrappers of [["svelte"], "react", true])
    expect(() => oriel({ wrappers })).toThrow("bad-wrappers");
  await expect(buildWith("export const size = 1;")).rejects.toThrow("nothing-to-wrap");
  await expect(buildWith(ELEMENTS, { formats: ["cjs"] })).rejects.toThrow("nothing-to-wrap");
  await expect(buildWith(ELEMENTS, { fileName: "vue" })).rejects.toThrow("wrapper-name-taken");
});
