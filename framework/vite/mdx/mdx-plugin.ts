import { existsSync, readFileSync } from "node:fs";
import { relative } from "node:path";
import { decode } from "@jridgewell/sourcemap-codec";
import { normalizePath, type Plugin } from "vite";
import { compile } from "../../compiler/compile.ts";
import { Lines } from "../../compiler/lines.ts";
import { type Original, SourceFile } from "../../compiler/source-file.ts";
import { SCRIPT, withFullPath } from "../modules.ts";
import type { OrielOptions } from "../plugin.ts";
import { targetFor } from "../targets.ts";
import { restoreJsx } from "./restore-jsx.ts";

/** The pages of other frameworks, such as Storybook's own, name another source of JSX. */
const FOR_ORIEL = /^import .* from "oriel\/jsx(-dev)?-runtime";$|^\/\*@jsxImportSource oriel\*\/$/m;

/** The offsets in `text` that the mappings name, in order, each with the offset in `file` that it came from. */
function placesOf(file: SourceFile, text: string, mappings: string): { at: number; from: number }[] {
  const lines = new Lines(text);
  return decode(mappings).flatMap((segments, line) =>
    segments.flatMap(([column, , fromLine, fromColumn]) =>
      fromLine === undefined
        ? []
        : { at: lines.starts[line] + column, from: file.lines.starts[fromLine] + fromColumn! },
    ),
  );
}

/** MDX maps a tag's values and text but not its name, so a place counts as the next one that is mapped. */
function originalPage(file: SourceFile, text: string, mappings: string): Original {
  const places = placesOf(file, text, mappings);
  return { file, offsetOf: (offset) => (places.find(({ at }) => at >= offset) ?? places.at(-1))?.from ?? 0 };
}

function originalOf(file: SourceFile, text: string, mappings: string): Original {
  const places = placesOf(file, text, mappings);
  return { file, offsetOf: (offset) => places.findLast(({ at }) => at <= offset)?.from ?? 0 };
}

/** Compiles what `@mdx-js/rollup` has made of a page, in whichever order the two plugins are listed. */
export function mdxPlugins(options: OrielOptions): Plugin[] {
  const filter = { id: { exclude: [SCRIPT, /[?&](raw|url)\b/] }, code: "function _createMdxContent(" };
  /** What the first step made of each module, by environment and id. There are two for the sake of their source maps. */
  const restored = new Map<string, Original>();

  const restore: Plugin = {
    name: "oriel:mdx-jsx",
    enforce: "post",
    transform: {
      filter,
      handler(code, id) {
        if (!FOR_ORIEL.test(code)) return undefined;
        const [path] = id.split("?");
        const name = normalizePath(relative(this.environment.config.root, path));
        const page = existsSync(path) ? new SourceFile(name, readFileSync(path, "utf8")) : undefined;
        const file = new SourceFile(
          name,
          code,
          page && originalPage(page, code, this.getCombinedSourcemap().mappings),
        );
        try {
          const { text, mappings } = restoreJsx(file);
          restored.set(`${this.environment.name} ${id}`, originalOf(file, text, mappings));
          return { code: text, map: { version: 3, sources: [path], names: [], mappings } };
        } catch (error) {
          throw withFullPath(error, path);
        }
      },
    },
  };

  const compiler: Plugin = {
    name: "oriel:mdx",
    enforce: "post",
    transform: {
      filter,
      handler(source, id) {
        const { name, config } = this.environment;
        const original = restored.get(`${name} ${id}`);
        if (!original) return undefined;
        const [path] = id.split("?");
        try {
          const { code, map } = compile(source, {
            filename: original.file.name,
            development: options.development ?? !config.isProduction,
            target: targetFor(config.consumer, options),
            original,
          });
          return { code, map: { ...map, sources: [path] } };
        } catch (error) {
          throw withFullPath(error, path);
        }
      },
    },
  };
  return [restore, compiler];
}
