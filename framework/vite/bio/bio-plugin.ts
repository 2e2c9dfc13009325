import { join, relative } from "node:path";
import {
  createIdResolver,
  type Environment,
  normalizePath,
  type Plugin,
  type ResolvedConfig,
  transformWithOxc,
} from "vite";
import { translate } from "../../bio/translate.ts";
import { isControllerFile } from "../controllers/files.ts";
import { withFullPath } from "../modules.ts";
import { optimizerPlugin } from "./optimizer-plugin.ts";
import { originals } from "./originals.ts";

const BIO = /\.bio($|\?)/;
const filter = { id: { include: BIO, exclude: /[?&](raw|url|worker|sharedworker)\b/ } };

/** Turns a `.bio` file into TSX for the plugins after it. */
export function translatePlugin(): Plugin {
  let config: ResolvedConfig;
  let client: Environment | undefined;
  const fromRoot = (id: string): string => join(config.root, id.slice("@/".length));
  async function locate(id: string, importer: string | undefined): Promise<string | undefined> {
    const path = client && (await createIdResolver(config)(client, id, importer));
    return path ?? (id.startsWith("@/") ? fromRoot(id) : undefined);
  }
  return {
    name: "oriel:bio",
    enforce: "pre",
    config: () => ({
      // As in the app, it has to come before every plugin that reads code.
      worker: { plugins: () => [translatePlugin()] },
      optimizeDeps: { rolldownOptions: { plugins: [optimizerPlugin(locate)] } },
    }),
    configResolved(resolved) {
      config = resolved;
    },
    configureServer(server) {
      client = server.environments.client;
    },
    // Vite has applied the app's own aliases by now.
    resolveId: {
      filter: { id: /^@\// },
      handler(id, importer) {
        return importer && BIO.test(importer) ? this.resolve(fromRoot(id), importer) : null;
      },
    },
    transform: {
      filter,
      handler(source, id) {
        const [path] = id.split("?");
        // A browser has been given the client in its place.
        if (isControllerFile(path) && this.environment.config.consumer === "client") return undefined;
        try {
          const envPrefixes = [config.envPrefix ?? "VITE_"].flat();
          const translation = translate(source, normalizePath(relative(config.root, path)), { envPrefixes });
          const { text, original } = translation;
          originals.set(path, original);
          const mappings = translation.mappings();
          return {
            code: text,
            map: { version: 3, sources: [path], sourcesContent: [original.file.text], names: [], mappings },
          };
        } catch (error) {
          throw withFullPath(error, path);
        }
      },
    },
  };
}

/** Strips the types from a compiled `.bio` file, as Vite does only for the endings that it knows. */
export function stripTypesPlugin(): Plugin {
  return {
    name: "oriel:bio-types",
    enforce: "pre",
    transform: {
      filter,
      async handler(source, id) {
        const { code, map } = await transformWithOxc(source, id.split("?")[0], {
          lang: "ts",
          sourcemap: true,
        });
        return { code, map, moduleType: "js" };
      },
    },
  };
}
