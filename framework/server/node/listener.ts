import type { IncomingMessage, ServerResponse } from "node:http";
import type { ServerRequest } from "srvx";
import { FastResponse, toNodeHandler } from "srvx/node";
import { adoptResponse, type Answer } from "../../controller/answering/outgoing-answer.ts";
import { ANSWERER, type Answerer } from "../handler/answerer.ts";
import type { Handler } from "../handler/create-handler.ts";
import { EventStreams } from "./event-streams.ts";
import { NodeReceived } from "./node-received.ts";
import { type StaticFiles, StaticFolder } from "./static-files.ts";

/** What `toNodeListener` takes beside the handler. */
export interface ListenerOptions {
  /** Files to serve before the handler is asked. */
  files?: StaticFiles | undefined;
  /** Takes the host, the scheme and the client's address from `X-Forwarded-Host`, `-Proto` and `-For`. */
  trustProxy?: boolean | undefined;
}

/** Resolves when the handler has finished and the response has been sent or dropped. */
export type NodeListener = (request: IncomingMessage, response: ServerResponse) => Promise<void>;

/** How long, in milliseconds, a client may go on sending a body that has been refused. */
const LINGER = 5000;

/** A browser reads no answer until it has sent its body, so closing at once would show it a network error. */
function discardRest(request: IncomingMessage): void {
  request.removeAllListeners("data").resume();
  if (request.complete) return;
  const timer = setTimeout(() => {
    if (!request.complete) request.socket.destroy();
  }, LINGER).unref();
  request.once("end", () => clearTimeout(timer));
}

/**
 * A request may arrive while the answer before it, such as a file, is still being closed. Node queues its response,
 * and would never tell that one if the connection dropped. So it is not begun until it has the connection.
 */
async function getsItsTurn(request: IncomingMessage, response: ServerResponse): Promise<boolean> {
  await new Promise((resolve) => {
    response.once("socket", resolve);
    request.once("close", resolve);
  });
  return !request.socket.destroyed;
}

/** Node holds a head back for the first chunk, which a stream may give much later, or never. */
function sendHeadSoon(outgoing: ServerResponse): void {
  setImmediate(() => {
    if (outgoing.headersSent && !outgoing.writableEnded && !outgoing.destroyed) outgoing.flushHeaders();
  });
}

/** A fetched response's are about another connection. Only the wish to close is left to the app. */
function dropConnectionHeaders(headers: Answer["headers"]): void {
  headers.delete("keep-alive");
  headers.delete("transfer-encoding");
  if (headers.get("connection")?.toLowerCase() !== "close") headers.delete("connection");
}

/** The adapter writes text that is given in this form straight to the socket. */
function toAdapter(
  { status, statusText, headers, cookies, body }: Answer,
  outgoing: ServerResponse,
): Response {
  // Middleware that wraps `writeHead`, as compression does, keeps only the last header of a name.
  if (cookies.length) outgoing.appendHeader("set-cookie", cookies);
  if (typeof body !== "string") dropConnectionHeaders(headers);
  // Storybook's wrapper does not know the list that the adapter passes, and would lose every header.
  if (Object.hasOwn(outgoing, "writeHead"))
    for (const [name, value] of headers) outgoing.setHeader(name, value);
  if (body instanceof ReadableStream) sendHeadSoon(outgoing);
  return new FastResponse(body, { status, statusText, headers: [...headers] });
}

/** A handler that is not straight from `createHandler` needs a standard `Request`. */
function answererOf(handler: Handler & { [ANSWERER]?: Answerer }): Answerer {
  return (
    handler[ANSWERER] ?? (async (received, file) => file ?? adoptResponse(await handler(received.request())))
  );
}

export function createListener(
  handler: Handler,
  { files, trustProxy = false }: ListenerOptions,
  streams: EventStreams,
): NodeListener {
  const folder = files && new StaticFolder(files);
  const answerer = answererOf(handler);

  const adapter = toNodeHandler(
    async (request: ServerRequest) => {
      const received = NodeReceived.from(request, trustProxy);
      if (!received) return new Response("Bad Request", { status: 400 });
      const file = folder?.mayHold(received) ? await folder.answer(received) : undefined;
      const answer = await answerer(received, file);
      streams.adopt(answer, received);
      return toAdapter(answer, received.outgoing);
    },
    { trustProxy },
  ) as NodeListener;

  return async (request, response) => {
    if (response.socket === null && !(await getsItsTurn(request, response))) return;
    try {
      await adapter(request, response);
    } catch (error) {
      console.error(error);
      if (response.headersSent) response.destroy();
      else response.writeHead(500).end("Internal Server Error");
    }
    if (!response.writableFinished && !response.destroyed)
      await new Promise((resolve) => response.on("close", resolve).on("finish", resolve));
    if (response.writableFinished) discardRest(request);
  };
}

/** Turns a fetch handler into a listener for `node:http`, Express or Connect. */
export function toNodeListener(handler: Handler, options: ListenerOptions = {}): NodeListener {
  return createListener(handler, options, new EventStreams());
}
