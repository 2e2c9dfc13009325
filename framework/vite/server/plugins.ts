import type { Plugin } from "vite";
import { findAppEntry } from "../app-entry.ts";
import { controllerClientPlugin } from "../controllers/client-plugin.ts";
import type { OrielOptions } from "../plugin.ts";
import { serverBuildPlugin } from "./build-plugin.ts";
import { serverDevPlugin } from "./dev-plugin.ts";
import { serverOptions } from "./options.ts";
import { serverPreviewPlugin } from "./preview-plugin.ts";

/** Controllers and the server, under `dev`, `build` and `preview`. */
export function serverPlugins(given: OrielOptions): Plugin[] {
  const options = serverOptions(given.server);
  const findApp = (root: string): string => findAppEntry(root, given.app);
  return [
    controllerClientPlugin(options),
    serverDevPlugin(options, findApp),
    serverBuildPlugin(options, findApp),
    serverPreviewPlugin(options),
  ];
}

/** Controllers alone, for a development server whose pages are not the app's. */
export function controllerPlugins(given: OrielOptions): Plugin[] {
  const options = serverOptions(given.server);
  return [controllerClientPlugin(options), serverDevPlugin(options)];
}
