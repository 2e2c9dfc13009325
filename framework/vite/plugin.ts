import type { Plugin } from "vite";
import { compilerPlugin } from "./compiler-plugin.ts";
import { type ExternalOption, externalPlugin } from "./external.ts";
import { withHotReload } from "./hot/hot-plugin.ts";

export interface OrielOptions {
  /** Whether to compile in the places that development warnings name. By default it follows Vite's mode. */
  development?: boolean;
  /** Paths below the base that the router and the service worker leave alone, beside `/api/*` and `public/`. */
  external?: ExternalOption;
}

/** Compiles Oriel's TSX and JSX: `plugins: [oriel()]`. */
export function oriel(options: OrielOptions = {}): Plugin[] {
  return [...withHotReload(compilerPlugin(options)), externalPlugin(options.external)];
}
