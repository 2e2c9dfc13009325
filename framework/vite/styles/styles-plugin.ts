import { existsSync } from "node:fs";
import { relative } from "node:path";
import { type EnvironmentModuleNode, normalizePath, type Plugin } from "vite";
import { scopeCss } from "../../compiler/styles/scope-css.ts";
import { readSheetId, SHEET } from "../../compiler/styles/sheet-names.ts";
import { explain } from "../../diagnostics/explain.ts";
import { SCRIPT } from "../modules.ts";
import type { OrielOptions } from "../plugin.ts";
import { outlinesFor, type StyleOutline, type StyleOutlines } from "./style-outlines.ts";

/** A library that was built module by module has real files of these names, which are already scoped. */
const isOnDisk = (id: string): boolean => existsSync(id.split("?")[0]);

const idsOf = (outline: StyleOutline | undefined): string[] => outline?.sheets.map(({ id }) => id) ?? [];

/** Serves each `<style scoped>` as a module for Vite's CSS pipeline, and scopes what comes out of that. */
export function stylesPlugins(options: OrielOptions): Plugin[] {
  let outlines: StyleOutlines;
  /** For each environment and file, the outline of the version that it last took. */
  const served = new Map<string, StyleOutline | undefined>();

  const source: Plugin = {
    name: "oriel:styles",
    enforce: "pre",
    configResolved(config) {
      outlines = outlinesFor(config, options.development ?? !config.isProduction);
    },
    resolveId: {
      filter: { id: SHEET },
      async handler(id, importer) {
        const { file, rest } = readSheetId(id);
        const resolved = SCRIPT.test(file) && (await this.resolve(file, importer));
        return resolved ? resolved.id.split("?")[0] + rest : undefined;
      },
    },
    load: {
      filter: { id: SHEET },
      handler(id) {
        if (isOnDisk(id)) return undefined;
        const { file, index } = readSheetId(id);
        const outline = outlines.of(file);
        served.set(`${this.environment.name} ${file}`, outline);
        // The development server follows the file in `hotUpdate`.
        if (this.environment.mode === "build") this.addWatchFile(file);
        return { code: outline?.sheets[index]?.text ?? "", map: { mappings: "" } };
      },
    },
    async hotUpdate({ type, file, modules, read }) {
      if (type !== "update" || !SCRIPT.test(file)) return undefined;
      const { name, moduleGraph, hot } = this.environment;
      const before = served.get(`${name} ${file}`);
      const text = await read();
      if (!before && !text.includes("<style")) return undefined;
      const after = outlines.of(file, text);
      // After an error the view has to come again, to take the overlay away.
      served.set(`${name} ${file}`, after ?? (before && { ...before, rest: "" }));
      if (!after) return undefined;

      const modulesOf = (path: string): EnvironmentModuleNode[] => [
        ...(moduleGraph.getModulesByFile(path) ?? []),
      ];
      const hosts = [...(outlines.shadowHosts.get(file) ?? [])].flatMap(modulesOf);
      if (hosts.length && idsOf(before).join() !== idsOf(after).join()) {
        // A shadow root takes its list of sheets once.
        for (const host of hosts) moduleGraph.invalidateModule(host);
        hot.send({ type: "full-reload" });
      }
      const sheets = idsOf(after).flatMap(modulesOf);
      return before?.rest === after.rest ? sheets : [...modules, ...sheets];
    },
  };

  // With no `enforce` it comes after Sass and PostCSS, and before the CSS is bundled.
  const scope: Plugin = {
    name: "oriel:scope-styles",
    transform: {
      filter: { id: SHEET },
      handler(css, id) {
        if (isOnDisk(id)) return undefined;
        const { file, scope } = readSheetId(id);
        const { code, unreached } = scopeCss(css, scope, file);
        const name = normalizePath(relative(this.environment.config.root, file));
        for (const part of unreached) this.warn(explain("style-for-page", [name, part]));
        return { code, map: { mappings: "" } };
      },
    },
  };
  return [source, scope];
}
