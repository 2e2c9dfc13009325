import { createHash } from "node:crypto";
import { basename, join, relative, resolve } from "node:path";
import { build, normalizePath, type Plugin, type ResolvedConfig, type Rolldown } from "vite";
import { explain } from "../../diagnostics/explain.ts";
import type { StaticFiles } from "../../server/node/static-files.ts";
import { findControllerFiles } from "../controllers/files.ts";
import { publicFiles } from "../public-files.ts";
import { shellIn } from "../shell.ts";
import { HANDLER, handlerModule, type HandlerParts } from "./handler-module.ts";
import { basePath, type ServerOptions } from "./options.ts";

const NODE_ENTRY = "virtual:oriel/node";

/** Without the `server` option the output is a static site, which must hold no server code. Only `preview` needs it. */
export function serverFolder(
  { root, cacheDir, build }: ResolvedConfig,
  options: ServerOptions | undefined,
): string {
  const client = resolve(root, build.outDir);
  if (options) return join(client, "../server");
  return join(cacheDir, "oriel-server", createHash("sha256").update(client).digest("hex").slice(0, 12));
}

/** An app may name its output as it likes, and `UserPage.js` only looks like a hash. */
function lacksHash(file: Rolldown.OutputChunk | Rolldown.OutputAsset): boolean {
  if (file.type === "chunk") return file.preliminaryFileName === file.fileName;
  return file.names.length === 0 || file.names.some((name) => basename(name) === basename(file.fileName));
}

export function clientFiles(config: ResolvedConfig, bundle: Rolldown.OutputBundle = {}): StaticFiles {
  const { outDir, assetsDir } = config.build;
  const named = Object.keys(bundle).filter((name) => lacksHash(bundle[name]));
  const unhashed = [...publicFiles(config.publicDir), ...named].filter((file) =>
    file.startsWith(`${assetsDir}/`),
  );
  return { folder: resolve(config.root, outDir), base: basePath(config), hashed: assetsDir, unhashed };
}

const nodeEntry = ({
  base,
  hashed,
  unhashed,
}: StaticFiles): string => `import { fileURLToPath } from "node:url";
import { serve } from "oriel/node";
import { handler, onShutdown } from "${HANDLER}";

const folder = fileURLToPath(new URL(/* @vite-ignore */ "../client", import.meta.url));
await serve(handler, { files: { folder, ...${JSON.stringify({ base, hashed, unhashed })} }, onShutdown });
`;

/** Turns a second run of the app's own configuration into the server's build. */
function serverEntries(sources: Record<string, string>, outDir: string): Plugin {
  const filter = { id: /virtual:oriel\/(handler|node)$/ };
  return {
    name: "oriel:server-entries",
    config: {
      order: "post",
      handler(config) {
        config.ssr = { ...config.ssr, noExternal: true };
        const { output: _, ...shared } = config.build?.rolldownOptions ?? {};
        config.build = {
          ...config.build,
          outDir,
          watch: null,
          manifest: false,
          minify: false,
          emptyOutDir: true,
          copyPublicDir: false,
          rolldownOptions: {
            ...shared,
            input: { handler: HANDLER, node: NODE_ENTRY },
            output: { format: "es", entryFileNames: "[name].js", chunkFileNames: "chunks/[name]-[hash].js" },
          },
        };
        delete config.build.rollupOptions;
      },
    },
    resolveId: { filter, handler: (id) => `\0${id}` },
    load: { filter, handler: (id) => sources[id.slice(1)] },
    generateBundle() {
      // So that the folder runs wherever it is copied to.
      this.emitFile({ type: "asset", fileName: "package.json", source: '{ "type": "module" }\n' });
    },
  };
}

/** Builds `handler.js` and `node.js` into a folder, by a second run of the app's own configuration. */
export async function buildServer(
  config: ResolvedConfig,
  options: ServerOptions | undefined,
  parts: HandlerParts,
  folder: string,
  logLevel = config.inlineConfig.logLevel,
  files = clientFiles(config),
): Promise<void> {
  const sources = {
    [HANDLER]: handlerModule(config, options, parts),
    [NODE_ENTRY]: nodeEntry(files),
  };
  const { inlineConfig } = config;
  await build({
    ...inlineConfig,
    logLevel,
    build: { ...inlineConfig.build, ssr: true },
    plugins: [inlineConfig.plugins, serverEntries(sources, folder)],
  });
}

/** Builds the server after the client, whose index.html it holds. */
export function serverBuildPlugin(
  options: ServerOptions | undefined,
  findApp: (root: string) => string,
): Plugin {
  return {
    name: "oriel:server-build",
    config(config, { isSsrBuild }) {
      if (!options || isSsrBuild) return undefined;
      return {
        build: {
          outDir: join(config.build?.outDir ?? "dist", "client"),
          // A lazy page's own style sheet would arrive only with its script, after its markup.
          cssCodeSplit: config.build?.cssCodeSplit ?? !options.render,
        },
      };
    },
    writeBundle: {
      order: "post",
      sequential: true,
      async handler(_, bundle) {
        if (this.environment.config.consumer !== "client" || this.environment.config.build.lib) return;
        const config = this.environment.getTopLevelConfig();
        const shell = shellIn(bundle);
        if (!options) {
          const [file] = findControllerFiles(config);
          if (!file) return;
          config.logger.warn(explain("no-server", [normalizePath(relative(config.root, file))]));
        } else if (options.render && !shell) {
          this.error(explain("no-shell", []));
        }

        const app = options?.render ? findApp(config.root) : undefined;
        await buildServer(
          config,
          options,
          { app, shell },
          serverFolder(config, options),
          options ? undefined : "error",
          clientFiles(config, bundle),
        );
      },
    },
  };
}
