export { oriel as default } from "./plugin.ts";
