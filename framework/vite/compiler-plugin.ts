import { relative } from "node:path";
import { normalizePath, type Plugin, type ResolvedConfig } from "vite";
import { compile } from "../compiler/compile.ts";
import type { CompileError } from "../compiler/source-file.ts";
import { ImportedComponents } from "./imported-components.ts";
import type { OrielOptions } from "./plugin.ts";

/** A file with no JSX needs the compiler only for the `resource` loaders in it. */
const needsCompiling = (path: string, code: string): boolean =>
  /\.[jt]sx$/.test(path) ||
  (/\bresource\b/.test(code) && /\basync\b/.test(code) && /["']oriel["']/.test(code));

export function compilerPlugin(options: OrielOptions): Plugin {
  let config: ResolvedConfig;
  let imported: ImportedComponents | undefined;
  return {
    name: "oriel",
    enforce: "pre",

    config: () => ({
      // Two copies would have two signal graphs.
      resolve: { dedupe: ["oriel"] },
      optimizeDeps: {
        // The scan does not see the imports that the compiler adds, and a late find would reload the page.
        exclude: ["oriel"],
        rolldownOptions: { transform: { jsx: "preserve" } },
      },
    }),

    configResolved(resolved) {
      config = resolved;
    },

    buildStart() {
      // The dev server has no bundle to keep small, and would have to follow each file's changes.
      if (config.command === "build") imported = new ImportedComponents();
    },

    transform: {
      filter: { id: { include: /\.([cm]?[jt]s|[jt]sx)($|\?)/, exclude: /[?&](raw|url)\b/ } },
      async handler(code, id) {
        const [path] = id.split("?");
        if (!needsCompiling(path, code)) return undefined;
        const development = options.development ?? !config.isProduction;
        try {
          const { code: compiled, map } = compile(code, {
            filename: normalizePath(relative(config.root, path)),
            development,
            importedComponents: await imported?.find(code, path, this),
          });
          return { code: compiled, map: { ...map, sources: [path] } };
        } catch (error) {
          // The overlay opens this file in the editor.
          const { loc } = error as Partial<CompileError>;
          if (loc) loc.file = path;
          throw error;
        }
      },
    },
  };
}
