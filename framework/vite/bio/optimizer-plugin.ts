import { readFileSync } from "node:fs";
import type { Rolldown } from "vite";
import { translate } from "../../bio/translate.ts";

function load(path: string): { code: string; moduleType: "tsx" } {
  try {
    return { code: translate(readFileSync(path, "utf8"), path).text, moduleType: "tsx" };
  } catch {
    // The error is reported when the file is asked for.
    return { code: "", moduleType: "tsx" };
  }
}

/**
 * For the development server's handling of dependencies. Its scan has to see what the app's `.bio` files import,
 * since a late find reloads the page. A package's own are left out of its bundle, to be compiled as the app's are.
 */
export function optimizerPlugin(
  locate: (id: string, importer: string | undefined) => Promise<string | undefined>,
): Rolldown.Plugin {
  return {
    name: "oriel:bio",
    resolveId: {
      filter: { id: /\.bio$/ },
      async handler(id, importer) {
        const path = await locate(id, importer);
        return path && { id: path, external: path.includes("/node_modules/") && "absolute" };
      },
    },
    load: { filter: { id: { include: /\.bio$/, exclude: /\.controller\.bio$/ } }, handler: load },
  };
}
