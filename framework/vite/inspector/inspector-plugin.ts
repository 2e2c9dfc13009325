import { relative } from "node:path";
import { fileURLToPath } from "node:url";
import { normalizePath, type Plugin, type ResolvedConfig } from "vite";
import { quote } from "../../compiler/code.ts";
import { INSPECTOR } from "../../compiler/emit/inspection.ts";
import type { Settings } from "../../inspector/settings.ts";
import { SCRIPT } from "../modules.ts";
import { noteVariables } from "./note-variables.ts";
import { type InspectorOption, isInspected, keyOf } from "./options.ts";

const ID = "virtual:oriel/inspector";
const IMPORTS_ORIEL = /\bfrom\s*["']oriel["'/]/;
/** Oriel's own modules, whose messages may quote an import. */
const ownFolder = (): string => normalizePath(fileURLToPath(new URL("../../../", import.meta.url)));

/**
 * Starts the inspector from each module that uses Oriel. That needs no script in the page, and it has started before
 * the first store or component is made.
 */
export function inspectorPlugin(option: InspectorOption): Plugin {
  let config: ResolvedConfig;
  let settings: Settings;
  const isOwn = (path: string): boolean =>
    path.startsWith(`${ownFolder()}development/`) || path.includes("/node_modules/oriel/");

  return {
    name: "oriel:inspector",
    enforce: "pre",
    apply: "serve",
    configResolved(resolved) {
      config = resolved;
      settings = { key: keyOf(option), root: config.root, base: config.base };
    },
    applyToEnvironment: (environment) =>
      isInspected(option, environment.getTopLevelConfig(), environment.config.consumer),
    resolveId: { filter: { id: new RegExp(`^${ID}$`) }, handler: () => `\0${ID}` },
    load: {
      filter: { id: new RegExp(`^\0${ID}$`) },
      handler: () =>
        'import { startInspector } from "oriel/inspector-internal"; export * from "oriel/inspector-internal";' +
        `startInspector(${JSON.stringify(settings)});`,
    },
    transform: {
      filter: { id: { include: SCRIPT, exclude: /^\0|[?&](raw|url)\b/ } },
      handler(code, id) {
        const [path] = id.split("?");
        const isCompiled = code.includes(`${INSPECTOR}.`);
        if (isOwn(path) || !(isCompiled || IMPORTS_ORIEL.test(code))) return undefined;
        // At the end, where it moves no line. An import runs before its module's code wherever it stands.
        const start = `\n;import * as ${INSPECTOR} from ${quote(ID)};\n`;
        const untouched = { code: code + start, map: null };
        if (!isCompiled && path.includes("/node_modules/")) return untouched;
        try {
          const { text, mappings } = noteVariables(code, normalizePath(relative(config.root, path)));
          return { code: text + start, map: { version: 3, sources: [path], names: [], mappings } };
        } catch (error) {
          // Vite comes next, and reports a fault in the source with its proper place.
          if (error instanceof Error && "frame" in error) return untouched;
          throw error;
        }
      },
    },
  };
}
