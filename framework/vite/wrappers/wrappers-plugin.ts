import { extname, posix } from "node:path";
import { fileURLToPath } from "node:url";
import { build, type Plugin, type Rolldown } from "vite";
import { explain } from "../../diagnostics/explain.ts";
import { sourcesOf } from "../manifest/manifest-plugin.ts";
import { type ExportedElement, exportedElements } from "./exported-elements.ts";
import { FRAMEWORKS, type WrapperFramework } from "./frameworks.ts";
import { wrapperModule, wrapperTypes } from "./wrapper-source.ts";

/** Code that declares `$wrappers`. It is copied in, since a library may have bundled Oriel. */
async function bundleRuntime(framework: WrapperFramework): Promise<string> {
  const entry = fileURLToPath(
    new URL(`../../wrappers/${framework}${extname(import.meta.url)}`, import.meta.url),
  );
  const [{ output }] = (await build({
    configFile: false,
    publicDir: false,
    logLevel: "warn",
    build: { write: false, minify: false, lib: { entry, formats: ["iife"], name: "$wrappers" } },
  })) as Rolldown.RolldownOutput[];
  // Those comments hold paths of the machine that builds.
  return output[0].code.replace(/^\s*\/\/#(end)?region.*\n/gm, "");
}

/** Writes, beside a library's entry, a module of typed components for each framework. */
export function wrappersPlugin(frameworks: readonly WrapperFramework[] = []): Plugin {
  const unknown = [frameworks].flat().find((name) => !Object.hasOwn(FRAMEWORKS, name));
  if (unknown !== undefined || !Array.isArray(frameworks))
    throw new Error(explain("bad-wrappers", [JSON.stringify(frameworks)]));

  return {
    name: "oriel:wrappers",
    apply: (_, { command }) => frameworks.length > 0 && command === "build",

    async generateBundle({ format }, bundle) {
      const { lib } = this.environment.config.build;
      if (!lib || !(lib.formats ?? ["es"]).includes("es")) this.error(explain("nothing-to-wrap", []));
      if (format !== "es") return;

      const sources = sourcesOf(this);
      let entry: Rolldown.OutputChunk | undefined;
      let elements: ExportedElement[] = [];
      for (const chunk of Object.values(bundle)) {
        if (chunk.type !== "chunk" || !chunk.isEntry || !chunk.facadeModuleId) continue;
        const found = await exportedElements(chunk.facadeModuleId, chunk.exports, sources);
        // Of several entries, the one that gathers the elements.
        if (found.length > elements.length) [entry, elements] = [chunk, found];
      }
      if (!entry) this.error(explain("nothing-to-wrap", []));

      const { dir, base, ext } = posix.parse(entry.fileName);
      for (const name of frameworks as WrapperFramework[]) {
        const emit = (ending: string, source: string): void => {
          const fileName = posix.join(dir, name + ending);
          if (fileName in bundle) this.error(explain("wrapper-name-taken", [fileName]));
          this.emitFile({ type: "asset", fileName, source });
        };
        emit(ext, wrapperModule(FRAMEWORKS[name], elements, `./${base}`, await bundleRuntime(name)));
        if (this.environment.config.consumer === "client")
          emit(ext === ".mjs" ? ".d.mts" : ".d.ts", wrapperTypes(FRAMEWORKS[name], elements, `./${base}`));
      }
    },
  };
}
