import { mkdtempSync, realpathSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import oriel from "oriel/vite";
import { build } from "vite";
import { expect, onTestFinished, test } from "vitest";

/** The helpers of `oriel/internal` that a build of `<Tag />` calls, when `Tag` comes from these modules. */
async function helpersFor(modules, clause = "{ Tag }") {
  const root = realpathSync(mkdtempSync(join(tmpdir(), "oriel tags ")));
  onTestFinished(() => rmSync(root, { recursive: true }));
  const files = { ...modules, "main.tsx": `import ${clause} from "./tag";\nconsole.log(<Tag />);` };
  for (const name in files) writeFileSync(join(root, name), files[name]);
  const { output } = await build({
    root,
    configFile: false,
    logLevel: "error",
    plugins: [oriel()],
    build: {
      write: false,
      minify: false,
      rolldownOptions: { input: join(root, "main.tsx"), external: ["oriel/internal"] },
    },
  });
  return output[0].code.match(/\b(build|anyTag)(?=\()/g);
}

test.each([
  ["a function", { "tag.tsx": "export function Tag() {}" }],
  [
    "an arrow, in a file with a byte-order mark",
    { "tag.tsx": "\uFEFFconst A = () => null;\r\nexport { A as Tag };" },
  ],
  ["a default export", { "tag.tsx": "export default () => null;" }, "Tag"],
  [
    "a re-export",
    { "tag.ts": 'export { default as Tag } from "./other";', "other.tsx": "export default function () {}" },
  ],
])("an imported tag that is %s is built as a component", async (_, modules, clause) => {
  expect(await helpersFor(modules, clause)).toEqual(["build"]);
});

test.each([
  ["a class", "export class Tag extends HTMLElement {}"],
  ["a name", 'export const Tag = "h1";'],
  ["a variable", "export let Tag = () => null;"],
])("one that is %s gets the code for any kind of tag", async (_, source) => {
  expect(await helpersFor({ "tag.ts": source })).toEqual(["anyTag"]);
});
