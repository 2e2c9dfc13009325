import { existsSync } from "node:fs";
import { resolve } from "node:path";
import { build, normalizePath, type ResolvedConfig, type Rolldown } from "vite";
import { buildError } from "./options.ts";

export const WORKER = "sw.js";

/** JSON, but a RegExp stays one. */
export function literal(value: unknown): string {
  if (value instanceof RegExp) return String(value);
  if (typeof value !== "object" || !value) return JSON.stringify(value);
  if (Array.isArray(value)) return `[${value.map(literal).join()}]`;
  return `{${Object.entries(value)
    .map(([key, field]) => `${JSON.stringify(key)}:${literal(field)}`)
    .join()}}`;
}

/** A worker that replaces the app's, deletes its caches and goes. IndexedDB, and so users' data, stays. */
export function retiringWorker({ reloadTabs }: { reloadTabs: boolean }): string {
  return `addEventListener("install", () => skipWaiting());
addEventListener("activate", (event) => event.waitUntil(retire()));

async function retire() {
  const prefix = "oriel " + new URL(registration.scope).pathname + " ";
  for (const name of await caches.keys()) if (name.startsWith(prefix)) await caches.delete(name);
  await registration.unregister();
${reloadTabs ? '  for (const tab of await clients.matchAll({ type: "window" })) tab.navigate(tab.url);\n' : ""}}
`;
}

/** Bundles Workbox, the app's own worker code and the settings into one classic script, which every browser takes. */
export async function bundleWorker(
  settings: string,
  ownModule: string | undefined,
  config: ResolvedConfig,
): Promise<string> {
  const own = ownModule && normalizePath(resolve(config.root, ownModule));
  if (own && !existsSync(own)) throw buildError("pwa-no-worker-file", ownModule);
  // No such file exists, but imports resolve from its folder.
  const entry = normalizePath(resolve(config.root, "oriel-worker-entry.js"));
  const source = [
    own && `import ${JSON.stringify(own)};`,
    'import { startWorker } from "oriel/pwa/worker";',
    `startWorker(${settings});`,
  ].join("\n");

  const { root, mode, base, define, envDir, envPrefix } = config;
  const { output } = (await build({
    ...{ root, mode, base, define, envDir, envPrefix },
    configFile: false,
    publicDir: false,
    logLevel: "warn",
    resolve: { alias: config.resolve.alias, tsconfigPaths: config.resolve.tsconfigPaths },
    plugins: [
      {
        name: "oriel:worker-entry",
        enforce: "pre",
        // The app's package.json may say that its modules have no side effects.
        resolveId: (id) => (id === entry || id === own ? { id, moduleSideEffects: true } : undefined),
        load: (id) => (id === entry ? source : undefined),
      },
    ],
    build: {
      write: false,
      minify: config.build.minify,
      target: config.build.target,
      rolldownOptions: { input: entry, output: { format: "iife" } },
    },
  })) as Rolldown.RolldownOutput;
  return output[0].code;
}
