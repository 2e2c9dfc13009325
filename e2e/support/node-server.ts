import { type ChildProcess, spawn } from "node:child_process";
import { once } from "node:events";
import { join } from "node:path";
import { root } from "../../scripts/project.ts";
import { userEnvironment } from "./command.ts";
import type { Server } from "./serve-folder.ts";

export const VITE: string = join(root, "node_modules/vite/bin/vite.js");

export interface ServerProcess extends Server {
  process: ChildProcess;
  /** All that it has printed so far. */
  output(): string;
  /** Resolves to its exit code. */
  exited: Promise<number | null>;
}

/** Runs Node with these arguments, and resolves once it has printed the address that it listens on. */
export function startProcess(
  folder: string,
  args: string[],
  env: NodeJS.ProcessEnv = {},
): Promise<ServerProcess> {
  const child = spawn(process.execPath, args, { cwd: folder, env: { ...userEnvironment(), ...env } });
  const exited = once(child, "close").then(([code]) => code as number | null);
  const close = async (): Promise<void> => {
    child.kill("SIGKILL");
    await exited;
  };
  return new Promise((resolve, reject) => {
    let printed = "";
    child.stderr.on("data", (text) => (printed += text));
    child.stdout.on("data", (text) => {
      const url = /(?:Local:|Listening on) +(\S+)\s/.exec((printed += text))?.[1];
      if (url) resolve({ url, close, process: child, output: () => printed, exited });
    });
    exited.then(() => reject(new Error(`The server stopped:\n${printed}`)), reject);
  });
}

/** Starts the server that `buildApp` built for an app with the `server` option, on a free port. */
export const startNodeServer = (built: string, env: NodeJS.ProcessEnv = {}): Promise<ServerProcess> =>
  startProcess(built, ["server/node.js"], { HOST: "127.0.0.1", PORT: "0", ...env });

/** Starts Vite's development server in an app's folder, or with `["preview"]` its preview, on a free port. */
export const startVite = (folder: string, args: string[], env?: NodeJS.ProcessEnv): Promise<ServerProcess> =>
  startProcess(folder, [VITE, ...args, "--host", "127.0.0.1", "--port", "0"], env);

const running: Server[] = [];

/** Leaves a server to `test.afterEach(closeServers)`, so that a failed test leaves none behind. */
export function closeAfterTest<T extends Server>(server: T): T {
  running.push(server);
  return server;
}

export async function closeServers(): Promise<void> {
  await Promise.all(running.splice(0).map((server) => server.close()));
}
