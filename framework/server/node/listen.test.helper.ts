import { once } from "node:events";
import { createServer } from "node:http";
import type { AddressInfo } from "node:net";
import { onTestFinished } from "vitest";
import type { Handler } from "../handler/create-handler.ts";
import { type ListenerOptions, toNodeListener } from "./listener.ts";

/** For tests: serves `handler` until the test ends, and gives its origin. */
export async function listen(handler: Handler, options?: ListenerOptions): Promise<string> {
  const listener = toNodeListener(handler, options);
  const server = createServer((request, response) => void listener(request, response)).listen(0, "127.0.0.1");
  await once(server, "listening");
  onTestFinished(() => server.close().closeAllConnections());
  return `http://127.0.0.1:${(server.address() as AddressInfo).port}`;
}
