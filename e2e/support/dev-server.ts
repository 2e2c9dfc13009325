import { spawn } from "node:child_process";
import { once } from "node:events";
import { userEnvironment } from "./command.ts";
import type { Server } from "./serve-folder.ts";

/** Starts the Vite that is installed in an app's folder, on a free port. */
export function startDevServer(folder: string, ...options: string[]): Promise<Server> {
  const args = ["node_modules/vite/bin/vite.js", "--host", "127.0.0.1", "--port", "0", ...options];
  const vite = spawn(process.execPath, args, { cwd: folder, env: userEnvironment() });
  const exited = once(vite, "close");
  const close = async (): Promise<void> => {
    vite.kill();
    await exited;
  };
  return new Promise((resolve, reject) => {
    let output = "";
    vite.stderr.on("data", (text) => (output += text));
    vite.stdout.on("data", (text) => {
      const url = /Local: +(\S+)\n/.exec((output += text))?.[1];
      if (url) resolve({ url, close });
    });
    exited.then(() => reject(new Error(`Vite stopped:\n${output}`)), reject);
  });
}
