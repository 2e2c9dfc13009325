import { once } from "node:events";
import { pathToFileURL } from "node:url";
import { Worker } from "node:worker_threads";
import type { Answer } from "./crawl.ts";

const WORKER = `
import { parentPort, workerData } from "node:worker_threads";
const { handler, onShutdown } = await import(workerData);
parentPort.on("message", async (url) => {
  if (!url) {
    await onShutdown?.();
    process.exit();
  }
  const response = await handler(new Request(url));
  parentPort.postMessage({ status: response.status, location: response.headers.get("location"), html: await response.text() });
});`;

export interface Renderer {
  render(url: string): Promise<Answer>;
  close(): Promise<void>;
}

/** Runs a built handler in a thread, so that the app's timers and connections end with it and not with the build. */
export function startRenderer(handlerFile: string): Renderer {
  const worker = new Worker(new URL(`data:text/javascript,${encodeURIComponent(WORKER)}`), {
    workerData: pathToFileURL(handlerFile).href,
  });
  const ended = new Promise((resolve) => worker.on("exit", resolve));
  const failed = new Promise<never>((_, reject) => worker.on("error", reject));
  failed.catch(() => {});
  return {
    async render(url) {
      worker.postMessage(url);
      return ((await Promise.race([once(worker, "message"), failed])) as [Answer])[0];
    },
    async close() {
      worker.postMessage(null);
      await ended;
    },
  };
}
