export { oriel as default, type OrielOptions } from "./plugin.ts";
export type { ServerOptions } from "./server/options.ts";
