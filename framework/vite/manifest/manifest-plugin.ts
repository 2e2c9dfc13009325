import { existsSync, readFileSync } from "node:fs";
import { isAbsolute, relative } from "node:path";
import type { Declaration, Export, JavaScriptModule, Package } from "custom-elements-manifest";
import { normalizePath, type Plugin, type Rolldown } from "vite";
import { forEachChild, isFunction, type Node } from "../../compiler/analyse/ast.ts";
import { explain } from "../../diagnostics/explain.ts";
import { ownExports } from "../modules.ts";
import { describeElement, isElementCall } from "./describe-element.ts";
import { type Source, Sources } from "./sources.ts";

type Bundler = Pick<Rolldown.PluginContext, "environment" | "resolve" | "warn">;

const isOwnScript = (id: string): boolean =>
  isAbsolute(id) && /\.m?[jt]sx?$/.test(id) && !/[\\/]node_modules[\\/]/.test(id) && existsSync(id);

async function describeModule(source: Source, path: string, sources: Sources): Promise<JavaScriptModule> {
  const calls: Node[] = [];
  const visit = (node: Node): void => {
    if (isElementCall({ node, source })) calls.push(node);
    else if (!isFunction(node)) forEachChild(node, visit);
  };
  source.body.forEach(visit);

  const declarations: Declaration[] = [];
  const exports: Export[] = [];
  for (const node of calls) {
    const element = await describeElement({ node, source }, sources);
    const declaration = { name: element.name, module: path };
    declarations.push(element);
    for (const [name, exported] of ownExports(source.body)) {
      if ((await sources.follow({ node: exported, source })).node === node)
        exports.push({ kind: "js", name, declaration });
    }
    if (element.tagName)
      exports.push({ kind: "custom-element-definition", name: element.tagName, declaration });
  }
  return { kind: "javascript-module", path, declarations, exports };
}

const pathIn = ({ environment }: Bundler, file: string): string =>
  normalizePath(relative(environment.config.root, file));

/** Reads a build's own modules, and warns of what cannot be read from them. */
export function sourcesOf(bundler: Bundler): Sources {
  return new Sources(
    async (specifier, importer) => {
      const id = (await bundler.resolve(specifier, importer))?.id;
      return id && isOwnScript(id) ? id : undefined;
    },
    ({ node, source }) => {
      const line = source.text.slice(0, node.start).split("\n").length;
      const text = source.text.slice(node.start, node.end);
      bundler.warn(explain("manifest-unknown", [text, `${pathIn(bundler, source.path)}:${line}`]));
    },
  );
}

/** Writes a Custom Elements Manifest of the elements that a build's own modules make. */
export function manifestPlugin(option: boolean | string | undefined): Plugin {
  return {
    name: "oriel:custom-elements",
    apply: (_, { command }) => !!option && command === "build",
    applyToEnvironment: ({ config }) => config.consumer === "client",

    async generateBundle() {
      const sources = sourcesOf(this);
      const manifest: Package = { schemaVersion: "2.1.0", modules: [] };
      for (const id of [...this.getModuleIds()].filter(isOwnScript).sort()) {
        if (!readFileSync(id, "utf8").includes("oriel/element")) continue;
        const module = await describeModule(sources.read(id), pathIn(this, id), sources);
        if (module.declarations!.length) manifest.modules.push(module);
      }
      const fileName = typeof option === "string" ? option : "custom-elements.json";
      this.emitFile({ type: "asset", fileName, source: `${JSON.stringify(manifest, undefined, 2)}\n` });
    },
  };
}
