export { oriel as default, type OrielOptions } from "./plugin.ts";
