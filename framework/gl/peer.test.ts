import { build } from "rolldown";
import { expect, test } from "vitest";
import { entries } from "../../scripts/package/entries.ts";
import { root } from "../../scripts/project.ts";

test("no entry but oriel/gl imports three", async () => {
  const { output } = await build({
    cwd: root,
    input: Object.fromEntries(entries().map(({ module }) => [module, `framework/${module}.ts`])),
    external: (id, importer) => !!importer && /^[\w@]/.test(id),
    logLevel: "silent",
    write: false,
  });
  const importers = output.filter(({ imports }) => imports?.some((id) => /^three\b/.test(id)));
  // Code that a second entry reached would be in a shared chunk.
  expect(importers.map(({ name }) => name)).toEqual(["gl/index"]);
  expect(output.flatMap(({ imports }) => imports ?? [])).not.toContain(importers[0].fileName);
});
