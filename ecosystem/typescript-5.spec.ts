import { writeFileSync } from "node:fs";
import { join } from "node:path";
import { command, copyApp, expect, test } from "../e2e/support/index.ts";
import { readText } from "../scripts/project.ts";

/** These need Node's types, or those of another package, which are not ours to check. */
const NOT_FOR_BROWSERS = /^\.\/(vite|node|playwright|gl|testing|pwa\/worker)/;

test("TypeScript 5.9 accepts an app, and the declarations of every browser entry", async () => {
  const folder = copyApp("ecosystem/typescript-5");
  const entries = Object.entries<{ types?: string }>(JSON.parse(readText("package.json")).exports)
    .filter(([path, { types }]) => types && !NOT_FOR_BROWSERS.test(path))
    .map(([path]) => `import "oriel${path.slice(1)}";`);
  writeFileSync(join(folder, "entries.ts"), entries.join("\n"));
  const tsc = [process.execPath, "node_modules/typescript/bin/tsc"];

  expect(await command(folder, [...tsc, "--version"])).toContain("5.9");
  expect(await command(folder, tsc)).toBe("");
});
