import { cpSync, existsSync, rmSync } from "node:fs";
import { join } from "node:path";
import { root } from "./project.ts";

/** An example with no Vite config has no build step. It is served as it is. */
export const isStaticExample = (name: string): boolean =>
  !existsSync(join(root, "examples", name, "vite.config.ts"));

/** Copies the browser modules to `oriel/` in a folder, where its import map looks for them. */
export function addBrowserModules(folder: string, mode: "production" | "development" = "production"): void {
  rmSync(join(folder, "oriel"), { recursive: true, force: true });
  cpSync(join(root, "dist/browser", mode), join(folder, "oriel"), { recursive: true });
}
