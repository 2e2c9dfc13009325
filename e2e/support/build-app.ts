import { existsSync } from "node:fs";
import { join, resolve } from "node:path";
import { root } from "../../scripts/project.ts";
import { command } from "./command.ts";
import { sharedFolder } from "./folders.ts";
import { takeTurns } from "./take-turns.ts";

export interface BuildOptions {
  /** The folder that holds index.html, from the project's root: `examples/todo-list`. */
  folder: string;
  /** Vite's `base`. */
  base?: string;
  /** Vite's mode. `test` adds the hooks that the `oriel` fixture needs. */
  mode?: string;
  /** For the app's vite.config.ts to read; `VITE_…` names also reach `import.meta.env`. */
  env?: Record<string, string>;
}

/** Makes a production build of an app, once in a run for each set of options, and resolves to its folder. */
export function buildApp({ folder, base, mode, env }: BuildOptions): Promise<string> {
  const build = (output: string): Promise<string> => {
    const app = resolve(root, folder);
    const vite = [process.execPath, join(root, "node_modules/vite/bin/vite.js"), "build", "--outDir", output];
    if (base) vite.push("--base", base);
    if (mode) vite.push("--mode", mode);
    if (!existsSync(join(app, "vite.config.ts")))
      vite.push("--config", join(root, "e2e/support/vite.config.ts"));
    return command(app, vite, env);
  };
  // Vite refuses to build a project that it is already building.
  return takeTurns(folder, () => sharedFolder(["app", folder, base, mode, env], build));
}
