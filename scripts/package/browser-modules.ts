import { readdirSync, readFileSync } from "node:fs";
import { basename, join } from "node:path";
import { build, type Plugin } from "rolldown";
import { readText, root } from "../project.ts";

/** The entries that a page with no build step can use. `internal` is for libraries that were compiled. */
const MODULES: Record<string, string> = {
  oriel: "index",
  internal: "internal",
  ...Object.fromEntries(
    ["element", "gl", "html", "router", "sensors", "store"].map((name) => [name, `${name}/index`]),
  ),
};

/** The licences of the packages that are in the bundle, which have to travel with it. */
const licences: Plugin = {
  name: "licences",
  generateBundle() {
    const folders = [...this.getModuleIds()].flatMap(
      (id) => /.*[\\/]node_modules[\\/][^\\/]+/.exec(id) ?? [],
    );
    const texts = [...new Set(folders)].sort().map((folder) => {
      const file = readdirSync(folder).find((name) => /^licen[cs]e/i.test(name));
      if (!file) throw new Error(`${folder} has no licence file.`);
      return `${basename(folder)}\n\n${readFileSync(join(folder, file), "utf8")}`;
    });
    const source = [`oriel\n\n${readText("LICENSE")}`, ...texts].join("\n\n");
    this.emitFile({ type: "asset", fileName: "LICENSES.txt", source });
  },
};

/** Bundles the entries with their dependencies into dist/browser. Code that they share is in shared files. */
export async function buildBrowserModules(): Promise<void> {
  for (const mode of ["production", "development"]) {
    const isProduction = mode === "production";
    await build({
      cwd: root,
      input: Object.fromEntries(
        Object.entries(MODULES).map(([name, file]) => [name, `dist/${mode}/${file}.js`]),
      ),
      external: ["three"],
      plugins: [licences],
      platform: "browser",
      transform: { define: { "process.env.NODE_ENV": JSON.stringify(mode) } },
      output: {
        dir: join(root, "dist/browser", mode),
        chunkFileNames: "shared/[name]-[hash].js",
        minify: isProduction,
        // Each file that an import has to find costs a round trip.
        codeSplitting: {
          groups: [{ name: "runtime", test: /[\\/](reactivity|dom|async|diagnostics|alien-signals)[\\/]/ }],
        },
      },
    });
  }
}
