import { once } from "node:events";
import { request as send } from "node:http";
import { gzipSync } from "node:zlib";
import { controller, endpoint } from "oriel/controller";
import { createHandler } from "oriel/server";
import { describe, expect, test, vi } from "vitest";
import { listen } from "./listen.test.helper.ts";

function handlerOf(respond, options = {}, method = "GET") {
  const onError = vi.fn();
  const controllers = [controller("a", { one: endpoint(method, "/", respond) })];
  const reports = () => onError.mock.calls.map(([error]) => error.message);
  return Object.assign(createHandler({ controllers, onError, ...options }), { reports });
}
const ask = (handler, init?) => handler(new Request("http://app.test/api/a", init));
const streamOf = (...chunks) => ReadableStream.from(chunks);
const EVENTS = { "content-type": "text/event-stream" };

describe("a response that cannot be sent is reported, and answered with 500", () => {
  test.each([
    ["a network error", () => Response.error(), "network error"],
    ["a control character in a header", ({ headers }) => headers.set("x-name", "a\x01"), '"x-name"'],
  ])("%s", async (_, respond, cause) => {
    const handler = handlerOf(respond);
    expect((await fetch(`${await listen(handler)}/api/a`)).status).toBe(500);
    expect(handler.reports()).toEqual([expect.stringContaining(cause)]);
  });
});

test.each(["2", "9"])("a body of four bytes that declares %s fails, and is reported", async (length) => {
  const handler = handlerOf(() => new Response("four", { headers: { "content-length": length } }));
  await expect(fetch(`${await listen(handler)}/api/a`).then((response) => response.text())).rejects.toThrow();
  expect(handler.reports()).toEqual([expect.stringContaining("Content-Length")]);
});

test("a stream may give text", async () => {
  const response = await ask(handlerOf(() => new Response(streamOf("crème ", Buffer.from("brûlée")))));
  expect(await response.text()).toBe("crème brûlée");
});

test("the headers of any stream do not wait for its first chunk", async () => {
  const url = await listen(handlerOf(() => new Response(new ReadableStream(), { status: 202 })));
  expect((await fetch(`${url}/api/a`)).status).toBe(202);
});

test("the stream of an answer to HEAD is told that nobody reads it", async () => {
  const told = [];
  const handler = handlerOf(({ signal }) => {
    signal.addEventListener("abort", () => told.push("signal"));
    return new Response(new ReadableStream({ cancel: () => void told.push("stream") }));
  });
  await ask(handler, { method: "HEAD" });
  expect([told, handler.reports()]).toEqual([["signal", "stream"], []]);
});

test("a request's own signal aborts in a call that is made for it, also after a collection", async () => {
  const [visitor, aborted] = [new AbortController(), vi.fn()];
  const handler = handlerOf(
    ({ request }) => (request.signal.addEventListener("abort", aborted), new Response(new ReadableStream())),
    {},
    "POST",
  );
  const request = new Request("http://app.test/api/a", { method: "POST", body: "x", signal: visitor.signal });
  await handler(request);
  await new Promise(setImmediate);
  gc();
  visitor.abort();
  expect([request.signal.aborted, aborted.mock.calls.length]).toEqual([true, 1]);
});

test.each(["GET", "POST"])(
  "a %s request is freed, though a listener on its signal holds it",
  async (method) => {
    let held;
    function respond({ request, signal }) {
      held = new WeakRef(request);
      signal.addEventListener("abort", () => request.url);
    }
    const url = await listen(handlerOf(respond, {}, method));
    const sent = send(`${url}/api/a`, { method, agent: false }).end(method === "POST" ? "body" : undefined);
    await once((await once(sent, "response"))[0].resume(), "end");
    await vi.waitFor(() => (gc(), expect(held.deref()).toBeUndefined()), 4000);
  },
);

describe("passing on to another server", () => {
  test("a body over the limit is still a 413, and no fault", async () => {
    const upstream = await listen(async (request) => new Response(await request.text().catch(() => "")));
    const relay = ({ request }) => fetch(upstream, { method: "POST", body: request.body, duplex: "half" });
    const handler = handlerOf(relay, { bodyLimit: 4 }, "POST");
    const body = streamOf(Buffer.from("too long"));
    const { status } = await ask(handler, { method: "POST", body, duplex: "half" });
    expect([status, handler.reports()]).toEqual([413, []]);
  });

  test("its headers about its own connection are left out", async () => {
    const headers = { connection: "keep-alive", "keep-alive": "timeout=1", "transfer-encoding": "chunked" };
    const url = await listen(handlerOf(() => new Response(streamOf(Buffer.from("a")), { headers })));
    const [response] = await once(
      send(`${url}/api/a`, { headers: { connection: "close" } }).end(),
      "response",
    );
    expect([response.headers.connection, response.headers["keep-alive"]]).toEqual(["close", undefined]);
  });

  test("a copy of its compressed event stream opens before the first event", async () => {
    const headers = { ...EVENTS, "content-encoding": "gzip", date: new Date(0).toUTCString() };
    const response = await ask(handlerOf(() => new Response(new ReadableStream(), { headers })));
    expect(response.headers.get("content-encoding")).toBe(null);
  });

  test("a coding that fetch does not know stays declared", async () => {
    const headers = { "content-encoding": "aes128gcm" };
    const upstream = await listen(async () => new Response(gzipSync("sealed"), { headers }));
    expect((await ask(handlerOf(() => fetch(upstream)))).headers.get("content-encoding")).toBe("aes128gcm");
  });
});
