import { preview } from "vite";

export interface ServeOptions {
  /** The path that the folder is served under. */
  base?: string;
  /** Sent with every response. */
  headers?: Record<string, string>;
}

export interface Server {
  /** Ends with the base, and so with a slash. */
  url: string;
  close(): Promise<void>;
}

/** Serves built files on a free port, as a static host does: a page that is not there gets index.html. */
export async function serveFolder(folder: string, { base, headers }: ServeOptions = {}): Promise<Server> {
  const server = await preview({
    root: folder,
    base,
    configFile: false,
    logLevel: "error",
    build: { outDir: "." },
    preview: { host: "127.0.0.1", port: 0, headers },
  });
  return { url: server.resolvedUrls!.local[0]!, close: () => server.close() };
}
