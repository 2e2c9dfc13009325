import { existsSync } from "node:fs";
import { join } from "node:path";
import { pathToFileURL } from "node:url";
import type { Plugin } from "vite";
import { nameFor } from "../../controller/names.ts";
import { explain } from "../../diagnostics/explain.ts";
import { findControllerFiles } from "../controllers/files.ts";
import { clientFiles, serverFolder } from "./build-plugin.ts";
import type { HandlerModule } from "./handler-module.ts";
import { handlerMiddleware } from "./middleware.ts";
import { basePath, type ServerOptions } from "./options.ts";

/** Makes `vite preview` answer with the server that was built. */
export function serverPreviewPlugin(options: ServerOptions | undefined): Plugin {
  return {
    name: "oriel:server-preview",
    async configurePreviewServer({ config, middlewares }) {
      if (!options && !findControllerFiles(config).length) return undefined;
      const file = join(serverFolder(config, options), "handler.js");
      if (!existsSync(file)) throw new Error(explain("server-not-built", [file]));
      const { handler, names }: HandlerModule = await import(/* @vite-ignore */ pathToFileURL(file).href);

      const base = basePath(config);
      const proxies = Object.keys(config.preview.proxy ?? {});
      const isProxied = (path: string): boolean =>
        proxies.some((rule) => (rule[0] === "^" ? new RegExp(rule).test(path) : path.startsWith(rule)));
      // Vite sends a visitor from outside the base to it.
      const isOurs = (path: string): boolean =>
        path.startsWith(base) &&
        (!!nameFor(names, path.slice(base.length - 1)) || (!!options && !isProxied(path)));

      middlewares.use((_, response, next) => {
        for (const [name, value] of Object.entries(config.preview.headers ?? {}))
          response.setHeader(name, value!);
        next();
      });
      middlewares.use(
        handlerMiddleware((path) => (isOurs(path) ? handler : undefined), { files: clientFiles(config) }),
      );
      return undefined;
    },
  };
}
