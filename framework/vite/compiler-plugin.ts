import { relative } from "node:path";
import { normalizePath, type Plugin, type ResolvedConfig } from "vite";
import { compile } from "../compiler/compile.ts";
import type { Target } from "../compiler/emit/context.ts";
import { mentionsShadowRoot } from "../compiler/styles/emit-styles.ts";
import { stripTypesPlugin } from "./bio/bio-plugin.ts";
import { originals } from "./bio/originals.ts";
import { checkEncoding } from "./html-elements.ts";
import { ImportedComponents } from "./imported-components.ts";
import { isInspected } from "./inspector/options.ts";
import { SCRIPT, withFullPath } from "./modules.ts";
import type { OrielOptions } from "./plugin.ts";
import { outlinesFor } from "./styles/style-outlines.ts";
import { stylesPlugins } from "./styles/styles-plugin.ts";
import { targetFor } from "./targets.ts";

const mayHaveRouteLoader = (code: string): boolean =>
  /\b(Route|Load)Request\b/.test(code) && /\bawait\b/.test(code) && /["']oriel\/router["']/.test(code);

/** A file with no JSX needs the compiler only for its loaders, and to mark what a server renders. */
const needsCompiling = (path: string, code: string, target: Target): boolean =>
  /\.([jt]sx|bio)$/.test(path) ||
  mayHaveRouteLoader(code) ||
  ((target === "browser"
    ? /\bresource\b/.test(code) && /\basync\b/.test(code)
    : /\b(resource|lazy)\b/.test(code)) &&
    /["']oriel["']/.test(code));

const mayHaveShadowRoot = (code: string): boolean =>
  /["']oriel\/element["']/.test(code) || (/["']oriel["']/.test(code) && mentionsShadowRoot(code));

export function compilerPlugin(options: OrielOptions): Plugin {
  let config: ResolvedConfig;
  let imported: ImportedComponents | undefined;
  return {
    name: "oriel",
    enforce: "pre",

    config: () => ({
      // Two copies would have two signal graphs.
      resolve: { dedupe: ["oriel"] },
      // A build makes workers without the app's plugins.
      worker: { plugins: () => [compilerPlugin(options), stripTypesPlugin(), ...stylesPlugins(options)] },
      optimizeDeps: {
        // The scan does not see the imports that the compiler adds, and a late find would reload the page.
        exclude: ["oriel"],
        // The scan fails on JSX that is preserved in a file with `import.meta.glob`.
        rolldownOptions: { transform: { jsx: { importSource: "oriel", throwIfNamespace: false } } },
      },
    }),

    configResolved(resolved) {
      config = resolved;
    },

    buildStart() {
      // The dev server has no bundle to keep small, and would have to follow each file's changes.
      if (config.command === "build") imported = new ImportedComponents();
    },

    transformIndexHtml: { order: "pre", handler: (html, { filename }) => checkEncoding(html, filename) },

    transform: {
      filter: { id: { include: SCRIPT, exclude: /[?&](raw|url)\b/ } },
      async handler(code, id) {
        const [path] = id.split("?");
        const target = targetFor(this.environment.config.consumer, options);
        const development = options.development ?? !config.isProduction;
        const shadowSheets = mayHaveShadowRoot(code)
          ? await outlinesFor(config, development).reachedFrom(path, this)
          : [];
        if (!needsCompiling(path, code, target) && !shadowSheets.length) return undefined;
        try {
          const { code: compiled, map } = compile(code, {
            filename: normalizePath(relative(config.root, path)),
            development,
            inspected: isInspected(options.inspector, config, this.environment.config.consumer),
            target,
            shadowSheets,
            original: originals.get(path),
            importedComponents: await imported?.find(code, path, this),
          });
          return { code: compiled, map: { ...map, sources: [path] } };
        } catch (error) {
          throw withFullPath(error, path);
        }
      },
    },
  };
}
