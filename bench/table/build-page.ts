import { copyFileSync, existsSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { pathToFileURL } from "node:url";
import { brotliCompressSync } from "node:zlib";
import { build, type InlineConfig } from "vite";
import { root } from "../../scripts/project.ts";
import { run } from "../../scripts/run.ts";
import type { Contender } from "./contenders.ts";

export const folder: string = join(root, "bench/table");

export const importFile = async <T>(path: string): Promise<T> =>
  ((await import(pathToFileURL(path).href)) as { default: T }).default;

/** The peers have installs of their own, which the project's does not include. */
export function installPeers(): void {
  for (const peers of ["bench/table/peers", "bench/table/peers/solid-2"]) {
    if (!existsSync(join(root, peers, "node_modules")) && !run("npm ci", peers))
      throw new Error(`npm ci failed in ${peers}.`);
  }
}

async function settingsOf({ id, entry }: Contender): Promise<InlineConfig> {
  if (entry.startsWith("peers/")) {
    const settings = await importFile<Record<string, () => InlineConfig>>(join(folder, "peers/plugins.js"));
    return settings[id]?.() ?? {};
  }
  const oriel = await importFile<() => InlineConfig["plugins"]>(join(root, "dist/production/vite/index.js"));
  return { plugins: oriel() };
}

/** Makes a production build of a contender in `output`, and gives the size of its script under brotli. */
export async function buildPage(contender: Contender, output: string, minify = true): Promise<number> {
  const input = join(folder, contender.entry);
  await build({
    ...(await settingsOf(contender)),
    root: join(input, ".."),
    configFile: false,
    logLevel: "error",
    build: {
      outDir: output,
      emptyOutDir: true,
      minify,
      rolldownOptions: { input, output: { entryFileNames: "main.js" } },
    },
  });
  copyFileSync(join(folder, "page.html"), join(output, "index.html"));
  return brotliCompressSync(readFileSync(join(output, "main.js"))).length;
}
