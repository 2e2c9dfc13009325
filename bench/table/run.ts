import { existsSync, readFileSync, writeFileSync } from "node:fs";
import { createRequire } from "node:module";
import { cpus } from "node:os";
import { join } from "node:path";
import { parseArgs } from "node:util";
import { chromium, type Page } from "playwright";
import { serveFolder } from "../../e2e/support/serve-folder.ts";
import { installBrowser, launchOptions } from "../../scripts/browser.ts";
import { buildPackage } from "../../scripts/package/build-package.ts";
import { buildPage, folder, installPeers } from "./build-page.ts";
import { chart } from "./chart.ts";
import { compileSpeed } from "./compile-speed.ts";
import { type Contender, contenders, scalePage } from "./contenders.ts";
import { operations } from "./operations.ts";
import { type Result, summary, timings } from "./report.ts";
import { click, heapSize, sample } from "./sample.ts";
import { scale } from "./scale.ts";

const { values: options } = parseArgs({
  options: {
    quick: { type: "boolean" },
    only: { type: "string" },
    operations: { type: "string", default: "" },
    rounds: { type: "string" },
  },
});
const ids =
  options.only?.split(",") ?? (options.quick ? ["hand-written", "oriel-signals", "vue-vapor"] : undefined);
const chosen = ids?.map((id) => contenders.find((contender) => contender.id === id)!) ?? contenders;
const chosenOperations = operations.filter(({ name }) => new RegExp(options.operations).test(name));
const rounds = Number(options.rounds ?? 4);
if (!chosen.every(Boolean))
  throw new Error(`--only takes some of: ${contenders.map(({ id }) => id).join(",")}`);
if (!chosenOperations.length)
  throw new Error(`--operations matches none of: ${operations.map(({ name }) => name).join("; ")}`);
if (!(rounds >= 1)) throw new Error("--rounds takes a number from 1 up.");

installBrowser();
installPeers();
await buildPackage();

const output = join(folder, "dist");
const results: Result[] = [];
for (const contender of chosen) {
  results.push({
    ...contender,
    bundle: await buildPage(contender, join(output, contender.id)),
    heap: 0,
    samples: new Map(),
  });
}

// Isolation gives the page's clock steps of 5 µs, where they would be 100.
const headers = {
  "Cross-Origin-Opener-Policy": "same-origin",
  "Cross-Origin-Embedder-Policy": "require-corp",
};
const server = await serveFolder(output, { headers });
const browser = await chromium.launch(launchOptions("--js-flags=--expose-gc"));

/** Each page has a context, and so a process and a heap, of its own. */
async function open({ id }: Contender): Promise<Page> {
  const page = await browser.newPage();
  await page.goto(`${server.url}${id}/`);
  return page;
}

function versionOf({ entry, library }: Contender): string[] {
  if (!library) return [];
  const folders = createRequire(join(folder, entry)).resolve.paths(library)!;
  const manifest = folders
    .map((path) => join(path, library, "package.json"))
    .find((path) => existsSync(path))!;
  return [`${library} ${(JSON.parse(readFileSync(manifest, "utf8")) as { version: string }).version}`];
}

try {
  const pages: Page[] = [];
  for (const result of results) {
    const page = await open(result);
    pages.push(page);
    await click(page, "#run");
    result.heap = await heapSize(page);
    for (const selector of Array(3).fill(["#run", "#clear"]).flat() as string[]) await click(page, selector);
  }

  for (const operation of chosenOperations) {
    console.error(`Timing ${operation.name}`);
    for (const result of results) result.samples.set(operation.name, []);
    // The first round warms up. The order turns, so that nobody always follows the same contender.
    for (let round = 0; round <= rounds; round++) {
      for (let turn = 0; turn < results.length; turn++) {
        const index = (turn + round) % results.length;
        const samples = await sample(pages[index], operation, round);
        if (round) results[index].samples.get(operation.name)!.push(...samples);
      }
    }
  }
  for (const page of pages) await page.close();

  const sections = [summary(results), timings(results, "script"), timings(results, "total")];
  if (!ids) {
    await buildPage(scalePage, join(output, scalePage.id));
    sections.push(await scale(await open(scalePage)), await compileSpeed());
    writeFileSync(join(output, "chart.svg"), chart(results));
  }
  const versions = [...new Set(chosen.flatMap(versionOf))].join(", ");
  sections.push(
    `${rounds} rounds; Chromium ${browser.version()}; ${cpus().length} × ${cpus()[0].model}; ${versions}`,
  );
  console.log(sections.join("\n\n"));
} finally {
  await browser.close();
  await server.close();
}
