import { readFileSync } from "node:fs";
import { relative } from "node:path";
import { type Connect, normalizePath, type Plugin, type ResolvedConfig } from "vite";
import { ENDPOINTS_SUFFIX } from "../../bio/translate/controller.ts";
import { patternOf } from "../../controller/names.ts";
import { explain } from "../../diagnostics/explain.ts";
import { decode } from "../../router/urls/url-rules.ts";
import { SCRIPT } from "../modules.ts";
import { basePath, type ServerOptions } from "../server/options.ts";
import type { Description } from "./describe.ts";
import { analyse, CONTROLLER_FILE, controllersIn, findControllerFiles, isControllerFile } from "./files.ts";
import { importedValues } from "./imported-values.ts";

const quote = JSON.stringify;

function clientModule(controllers: Description[], base: string): string {
  const lines = controllers.flatMap(({ exported, name, endpoints }, index) => [
    `const controller${index} = {`,
    ...endpoints.map(({ key, method, path }) => {
      const values = [method, patternOf(name, path), base.slice(0, -1)].map((value) => quote(value));
      return `  ${quote(key)}: /* @__PURE__ */ remoteCall(${values.join(", ")}),`;
    }),
    "};",
    `export { controller${index} as ${/^[\w$]+$/.test(exported) ? exported : quote(exported)} };`,
  ]);
  return ['import { remoteCall } from "oriel/controller-internal";', ...lines, ""].join("\n");
}

/** The name that browser code imports a controller under. */
const importedName = ({ exported }: Description): string => exported.replace(ENDPOINTS_SUFFIX, "");

function bioClientModule(controllers: Description[], base: string): string {
  const lines = controllers.map(
    (one) =>
      `export const ${importedName(one)} = /* @__PURE__ */ remoteClient(${quote(one.name)}, ${quote(base.slice(0, -1))});`,
  );
  return ['import { remoteClient } from "oriel/controller-internal";', ...lines, ""].join("\n");
}

/** Vite takes a `.bio` file for a module only with `?import`, and would otherwise send it as it is. */
const refuseControllerText: Connect.NextHandleFunction = ({ url = "" }, response, next) => {
  const [path, query = ""] = url.split("?");
  const isText = /\.controller\.bio\/*$/i.test(decode(path)) && !new URLSearchParams(query).has("import");
  if (isText) response.writeHead(403).end("A controller stays on the server.");
  else next();
};

/** Gives browser code a client in place of each controller file. */
export function controllerClientPlugin(options: ServerOptions | undefined): Plugin {
  let config: ResolvedConfig;
  // A load and not a transform, so that the file's text is never part of the module or of its source map.
  const load: Plugin["load"] = {
    filter: { id: CONTROLLER_FILE },
    handler(id) {
      const [path, query = ""] = id.split("?");
      if (!isControllerFile(path)) return undefined;
      const { root } = config;
      const name = relative(root, path);
      if (/(^|&)(raw|url|inline)\b/.test(query)) this.error(explain("controller-as-asset", [name]));
      const controllers = controllersIn(root, path);
      if (!controllers.length) this.error(explain("no-controller-in-file", [name]));
      if (!findControllerFiles(config, options?.controllers).includes(path))
        this.error(explain("unserved-controller", [name]));
      return (path.endsWith(".bio") ? bioClientModule : clientModule)(controllers, basePath(config));
    },
  };

  const transform: Plugin["transform"] = {
    filter: { id: SCRIPT, code: /\.controller(\.\w+)?["']/ },
    async handler(code, id) {
      for (const value of analyse(config.root, id.split("?")[0], code, importedValues)) {
        const path = value.module.includes(".controller") && (await this.resolve(value.module, id))?.id;
        if (!path || !isControllerFile(path.split("?")[0])) continue;
        const controllers = controllersIn(config.root, path.split("?")[0]);
        // A file with none has an error of its own.
        if (controllers.length && !controllers.some((one) => importedName(one) === value.name))
          throw value.refuse();
      }
    },
  };

  // Vite reads the file behind `new URL(…)` or a style's `url(…)` by itself, and asks no plugin.
  const generateBundle: Plugin["generateBundle"] = {
    order: "post",
    handler(_, bundle) {
      const outputs = Object.values(bundle).map((one) =>
        Buffer.from(one.type === "chunk" ? one.code : one.source),
      );
      for (const path of findControllerFiles(config, options?.controllers)) {
        const content = readFileSync(path);
        const inlined = `;base64,${content.toString("base64")}`;
        if (content.length && outputs.some((output) => output.equals(content) || output.includes(inlined)))
          this.error(explain("controller-as-asset", [relative(config.root, path)]));
      }
    },
  };

  const name = "oriel:controller-client";
  return {
    name,
    enforce: "pre",
    applyToEnvironment: ({ config: { consumer } }) => consumer === "client",
    config: () => ({
      // Workers are built without the app's plugins.
      worker: { plugins: () => [{ name, enforce: "pre", load, transform }] },
      optimizeDeps: {
        // Or the scan would follow a controller's imports, and bundle a database driver for the browser.
        rolldownOptions: {
          plugins: [
            {
              name,
              load: {
                filter: { id: CONTROLLER_FILE },
                handler: (id) => (isControllerFile(normalizePath(id)) ? "" : null),
              },
            },
          ],
        },
      },
    }),
    configResolved(resolved) {
      // The server's build, which runs inside the client's, has no say here.
      if (!resolved.build.ssr) config = resolved;
    },
    configureServer: ({ middlewares }) => void middlewares.use(refuseControllerText),
    load,
    transform,
    generateBundle,
  };
}
