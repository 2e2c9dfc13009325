import type { Plugin } from "vite";
import { compilerPlugin } from "./compiler-plugin.ts";
import { withHotReload } from "./hot/hot-plugin.ts";

export interface OrielOptions {
  /** Whether to compile in the places that development warnings name. By default it follows Vite's mode. */
  development?: boolean;
}

/** Compiles Oriel's TSX and JSX: `plugins: [oriel()]`. */
export function oriel(options: OrielOptions = {}): Plugin[] {
  return [...withHotReload(compilerPlugin(options))];
}
