import type { Plugin } from "vite";
import { compilerPlugin } from "./compiler-plugin.ts";

export interface OrielOptions {
  /** Whether to compile in the places that development warnings name. By default it follows Vite's mode. */
  development?: boolean;
}

/** Compiles Oriel's TSX and JSX: `plugins: [oriel()]`. */
export function oriel(options: OrielOptions = {}): Plugin[] {
  return [compilerPlugin(options)];
}
