import { existsSync, readdirSync, statSync } from "node:fs";
import { join, posix, resolve } from "node:path";
import type { Plugin } from "vite";
import { explain } from "../diagnostics/explain.ts";
import { DEFAULT_EXTERNAL } from "../router/url-rules.ts";

/** Patterns to add to the defaults, or a function from the defaults to the whole list. */
export type ExternalOption = readonly string[] | ((defaults: string[]) => readonly string[]);

/** The list goes into the app's bundle, so more files of one type in a folder become one pattern. */
const MAX_LISTED = 8;

function publicPatterns(folder: string, path = "/"): string[] {
  const patterns: string[] = [];
  const byType = new Map<string, string[]>();
  for (const name of readdirSync(folder).sort()) {
    const stats = statSync(join(folder, name), { throwIfNoEntry: false });
    if (stats?.isDirectory()) {
      patterns.push(...publicPatterns(join(folder, name), `${path}${name}/`));
    } else if (stats && path + name !== "/index.html") {
      const type = posix.extname(name);
      byType.set(type, [...(byType.get(type) ?? []), path + name]);
      if (name === "index.html") patterns.push(path);
    }
  }
  for (const [type, files] of byType)
    patterns.push(...(type && files.length > MAX_LISTED ? [`${path}*${type}`] : files));
  return patterns;
}

/**
 * The paths below the base that are not the app's, for `isExternal` and `appPath` in router/url-rules.ts.
 * `publicDir` is absolute, or empty for none, as in Vite's resolved config.
 */
export function externalPatterns(publicDir: string, option: ExternalOption = []): string[] {
  const defaults = [
    ...DEFAULT_EXTERNAL,
    ...(publicDir && existsSync(publicDir) ? publicPatterns(publicDir) : []),
  ];
  const patterns = typeof option === "function" ? option(defaults) : defaults.concat(option);
  for (const pattern of patterns) {
    if (typeof pattern !== "string" || !/^\/(?!\/)/.test(pattern))
      throw new Error(explain("bad-external", [typeof pattern === "string" ? `"${pattern}"` : pattern]));
  }
  return [...new Set(patterns)];
}

/** Tells the router the base and the external paths. */
export function externalPlugin(option: ExternalOption | undefined): Plugin {
  return {
    name: "oriel:external",
    config: {
      // After the plugins that may change the base.
      order: "post",
      handler({ root = "", base = "/", publicDir = "public" }, { command }) {
        const external = externalPatterns(publicDir ? resolve(root, publicDir) : "", option);
        const isRelative = base === "" || base === "./";
        // The dev server has no relative base, and of a full URL only the path concerns the router.
        const path = !isRelative ? new URL(base, "http://host/").pathname : command === "build" ? "./" : "/";
        return { define: { __ORIEL_URLS__: JSON.stringify({ base: path, external }) } };
      },
    },
  };
}
