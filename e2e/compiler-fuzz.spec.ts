import { writeFileSync } from "node:fs";
import { dirname, join } from "node:path";
import fc from "fast-check";
import oriel from "oriel/vite";
import { build } from "vite";
import { root } from "../scripts/project.ts";
import { item, prelude, view } from "./fuzz/views.ts";
import { expect, serveFolder, temporaryFolder, test } from "./support/index.ts";

const seed = Number(process.env.SEED ?? 1);
const views = fc.sample(view(4), { seed, numRuns: 150 });
const states = fc.sample(fc.record({ data: item(3), chosen: fc.nat(5) }), { seed, numRuns: 12 });

const source = `import { flush, Fragment, render, signal } from "oriel";
const [state, chosen] = [signal(), signal()];
${prelude}
${views.map((one, n) => `function View${n}({ data, index }) { return <>${one.source}</>; }`).join("\n")}
const all = [${views.map((_, n) => `() => <View${n} data={state.value} index={0} />`).join()}];

globalThis.play = (n, states) => {
  const target = document.body.appendChild(document.createElement("div"));
  let dispose;
  const seen = states.map((next) => {
    [state.value, chosen.value] = [next.data, next.chosen];
    dispose ??= render(all[n], target);
    flush();
    return target.innerHTML.replaceAll("&gt;", ">");
  });
  dispose();
  return { seen, left: target.childNodes.length };
};`;

test("random views give the same DOM as a naive reference, at first and after each update", async ({
  page,
}) => {
  const [input, outDir] = [join(root, "e2e/fuzz/generated.tsx"), temporaryFolder()];
  const generated = {
    name: "generated",
    enforce: "pre",
    resolveId: (id) => (id === input ? id : null),
    load: (id) => (id === input ? source : null),
  };
  await build({
    root: dirname(input),
    configFile: false,
    logLevel: "error",
    plugins: [generated, oriel()],
    build: { outDir, minify: false, rolldownOptions: { input, output: { entryFileNames: "main.js" } } },
  });
  writeFileSync(
    join(outDir, "index.html"),
    '<!doctype html><meta charset="utf-8"><script type="module" src="main.js"></script>',
  );
  const server = await serveFolder(outDir);
  await page.goto(server.url);

  const results = await page.evaluate(
    ([count, json]) => Array.from({ length: count }, (_, n) => globalThis.play(n, JSON.parse(json))),
    [views.length, JSON.stringify(states)],
  );
  await server.close();
  for (const [n, one] of views.entries()) {
    expect(results[n], one.source).toEqual({
      seen: states.map((state) => one.html({ ...state, index: 0 })),
      left: 0,
    });
  }
});
