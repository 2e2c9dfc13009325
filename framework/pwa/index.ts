export { type Pwa, pwa, type PwaOptions } from "./pwa.ts";
