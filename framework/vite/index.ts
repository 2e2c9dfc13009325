export type { RuntimeCache } from "../pwa/worker/config.ts";
export type { ExternalOption } from "./external.ts";
export type { InspectorOptions } from "./inspector/options.ts";
export { oriel as default, type OrielOptions } from "./plugin.ts";
export type { PrerenderOptions } from "./prerender/prerender-plugin.ts";
export type { PwaBuildOptions } from "./pwa/options.ts";
export type { ServerOptions } from "./server/options.ts";
