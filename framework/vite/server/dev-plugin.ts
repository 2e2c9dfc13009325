import { readFile } from "node:fs/promises";
import { join, resolve } from "node:path";
import { createServerModuleRunner, type Plugin, type ResolvedConfig, type ViteDevServer } from "vite";
import type { ModuleRunner } from "vite/module-runner";
import { responseOf } from "../../controller/answering/outgoing-answer.ts";
import { receive } from "../../controller/answering/received.ts";
import { errorAnswer } from "../../controller/answering/respond.ts";
import { HttpError } from "../../controller/http-error.ts";
import { nameFor } from "../../controller/names.ts";
import type { Handler } from "../../server/handler/create-handler.ts";
import { CONTROLLER_FILE, findControllerFiles } from "../controllers/files.ts";
import { librariesOf } from "../libraries.ts";
import { HANDLER, type HandlerModule, handlerModule } from "./handler-module.ts";
import { handlerMiddleware } from "./middleware.ts";
import { basePath, type ServerOptions } from "./options.ts";

/** Apart from the pages, so that the controllers still answer while a component has an error. */
const CONTROLLERS = `${HANDLER}/controllers`;
const PAGES = `${HANDLER}/pages`;

function attach(server: ViteDevServer, options: ServerOptions | undefined, hasPages: boolean): () => void {
  const { config, middlewares, watcher } = server;
  const { ssr } = server.environments;
  const base = basePath(config);
  let runner: ModuleRunner | undefined;
  // Without hot updates it runs again only what changed and its importers, so other modules keep their state.
  function load(id: string): Promise<HandlerModule> {
    runner ??= createServerModuleRunner(ssr, { hmr: false });
    return runner.import(id);
  }

  let hasControllers: boolean | undefined;
  watcher.add((options?.controllers ?? []).map((folder) => resolve(config.root, folder)));
  watcher.on("all", (_event, path) => {
    if (!CONTROLLER_FILE.test(path)) return;
    hasControllers = undefined;
    for (const id of [CONTROLLERS, PAGES]) {
      const module = ssr.moduleGraph.getModuleById(`\0${id}`);
      if (module) ssr.moduleGraph.invalidateModule(module);
    }
  });

  const forController = async (fullPath: string): Promise<Handler | undefined> => {
    if (!fullPath.startsWith(`${base}api/`)) return undefined;
    hasControllers ??= findControllerFiles(config, options?.controllers).length > 0;
    if (!hasControllers) return undefined;
    try {
      const { handler, names } = await load(CONTROLLERS);
      // What is left may be a source file, or for Vite's proxy.
      return nameFor(names, fullPath.slice(base.length - 1)) ? handler : undefined;
    } catch (error) {
      const { message, frame, stack } = error as Error & { frame?: string };
      config.logger.error([frame ? message : stack, frame].filter(Boolean).join("\n"));
      return async (request) => responseOf(errorAnswer(new HttpError(500, message), receive(request)));
    }
  };

  const shell = async ({ url }: Request): Promise<string> =>
    server.transformIndexHtml(
      "/index.html",
      await readFile(join(config.root, "index.html"), "utf8"),
      new URL(url).pathname,
    );

  middlewares.use(handlerMiddleware(forController));
  return () => {
    if (hasPages) middlewares.use(handlerMiddleware(async () => (await load(PAGES)).withShell(shell)));
  };
}

/** Answers with the controllers, under the development server. Given a way to find the app, it renders pages too. */
export function serverDevPlugin(
  options: ServerOptions | undefined,
  findApp?: (root: string) => string,
): Plugin {
  const hasPages = !!(options && findApp);
  let config: ResolvedConfig;
  const filter = { id: /virtual:oriel\/handler\/(controllers|pages)$/ };
  return {
    name: "oriel:server-dev",
    apply: "serve",
    config: ({ root = "" }) => ({
      ...(hasPages && { appType: "custom" }),
      // Node itself would load the production build, and for a library a second copy.
      ssr: { noExternal: ["oriel", ...librariesOf(resolve(root))] },
    }),
    configureServer(server) {
      config = server.config;
      return attach(server, options, hasPages);
    },
    resolveId: { filter, handler: (id) => (id[0] === "\0" ? id : `\0${id}`) },
    load: {
      filter,
      handler(id) {
        const app = id.endsWith(PAGES) && options?.render ? findApp?.(config.root) : undefined;
        return handlerModule(config, options, { app });
      },
    },
  };
}
