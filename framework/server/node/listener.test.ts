import { once } from "node:events";
import { mkdirSync, mkdtempSync, rmSync, utimesSync, writeFileSync } from "node:fs";
import { createServer, request as send } from "node:http";
import { connect } from "node:net";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { controller, endpoint } from "oriel/controller";
import { createHandler } from "oriel/server";
import * as v from "valibot";
import { describe, expect, onTestFinished, test, vi } from "vitest";
import { listen } from "./listen.test.helper.ts";
import { toNodeListener } from "./listener.ts";

test("a handler gets a real Request, whose forwarded host counts only behind a trusted proxy", async () => {
  const handler = async (request) => new Response(`${request.url} ${await new Request(request).text()}`);
  const init = {
    method: "POST",
    body: "text",
    headers: { "x-forwarded-host": "shop.test", "x-forwarded-proto": "https" },
  };
  const [direct, proxied] = [await listen(handler), await listen(handler, { trustProxy: true })];
  expect(await (await fetch(`${direct}/a?b`, init)).text()).toBe(`${direct}/a?b text`);
  expect(await (await fetch(`${proxied}/a?b`, init)).text()).toBe("https://shop.test/a?b text");
});

test("the client's address is the socket's, or behind a trusted proxy the one that the proxy added", async () => {
  const api = controller("a", {
    direct: endpoint("GET", "/", ({ clientAddress }) => clientAddress),
    called: endpoint("GET", "/called", () => api.direct()),
  });
  const handler = createHandler({ controllers: [api] });
  const headers = { "x-forwarded-for": "192.0.2.1, 203.0.113.7" };
  for (const served of [handler, (request) => handler(request)]) {
    const ask = async (trustProxy, path) =>
      (await fetch(`${await listen(served, { trustProxy })}${path}`, { headers })).json();
    expect([await ask(false, "/api/a"), await ask(true, "/api/a/called")]).toEqual([
      "127.0.0.1",
      "203.0.113.7",
    ]);
  }
});

test("an event stream's headers do not wait for its first event", async () => {
  const events = () =>
    new Response(new ReadableStream(), { headers: { "content-type": "text/event-stream" } });
  const url = await listen(
    createHandler({ controllers: [controller("a", { events: endpoint("GET", "/", events) })] }),
  );
  expect((await fetch(`${url}/api/a`)).status).toBe(200);
});

test("a body that fails at once still delivers its headers and its start", async () => {
  const source = {
    start: (stream) => stream.enqueue(Buffer.from("half")),
    pull: (stream) => stream.error(new Error()),
  };
  const controllers = [
    controller("a", { get: endpoint("GET", "/", () => new Response(new ReadableStream(source))) }),
  ];
  const [response] = await once(
    send(`${await listen(createHandler({ controllers, onError() {} }))}/api/a`).end(),
    "response",
  );
  let received = "";
  await once(
    response.on("data", (text) => (received += text)),
    "error",
  );
  expect(received).toBe("half");
});

test("a fetched response outlives a collection while a hook is at work", async () => {
  const upstream = await listen(async () => new Response("relayed"));
  const controllers = [controller("a", { get: endpoint("GET", "/", () => fetch(upstream)) })];
  async function beforeResponse() {
    for (let round = 0; round < 4; round++) await new Promise((resolve) => setImmediate(() => resolve(gc())));
  }
  const response = await createHandler({ controllers, beforeResponse })(new Request("http://app.test/api/a"));
  expect(await response.text()).toBe("relayed");
});

test("a request behind another on its connection waits its turn, and is let go if the connection drops", async () => {
  const [begun, done] = [[], []];
  const listener = toNodeListener(async ({ url }) => {
    begun.push(url.at(-1));
    return new Response(url.endsWith("2") ? new ReadableStream() : "text");
  });
  const server = createServer((request, response) =>
    listener(request, response).then(() => done.push(request.url)),
  );
  await once(server.listen(0, "127.0.0.1"), "listening");
  onTestFinished(() => void server.close());
  const socket = connect(server.address().port, "127.0.0.1");
  socket.write([1, 2, 3].map((path) => `GET /${path} HTTP/1.1\r\nHost: a.test\r\n\r\n`).join(""));
  await vi.waitFor(() => expect(begun).toContain("2"), 4000);
  socket.destroy();
  await vi.waitFor(() => expect(done.sort()).toEqual(["/1", "/2", "/3"]), 4000);
  expect(begun).toEqual(["1", "2"]);
});

test("a stream is sent as it comes, and a dropped connection aborts it, also after a collection", async () => {
  const [aborted, cancel] = [vi.fn(), vi.fn()];
  const url = await listen(async ({ signal }) => {
    signal.addEventListener("abort", aborted);
    return new Response(
      new ReadableStream({ start: (stream) => stream.enqueue(Buffer.from("first")), cancel }),
    );
  });
  const [response] = await once(send(url).end(), "response");
  expect(String(await once(response, "data"))).toBe("first");
  gc();
  response.destroy();
  await vi.waitFor(() => expect([aborted.mock.calls.length, cancel.mock.calls.length]).toEqual([1, 1]));
});

describe("a body over the limit", () => {
  const handler = createHandler({
    controllers: [controller("a", { put: endpoint("PUT", "/", { body: v.any() }, () => "stored") })],
  });
  const open = async () => connect(new URL(await listen(handler)).port, "127.0.0.1").setEncoding("utf8");
  const start = "PUT /api/a HTTP/1.1\r\nHost: a.test\r\nContent-Type: application/json\r\n";

  test("is refused on its declared length, before any of it is sent", async () => {
    const socket = await open();
    socket.write(`${start}Content-Length: 5000000000\r\n\r\n`);
    expect(String(await once(socket, "data"))).toMatch(/^HTTP\/1.1 413/);
  });

  test("loses its connection if it goes on coming", async () => {
    const socket = await open();
    vi.useFakeTimers({ toFake: ["setTimeout"] });
    onTestFinished(() => void vi.useRealTimers());
    socket.write(`${start}Content-Length: 5000000000\r\n\r\n`);
    await vi.waitUntil(() => vi.getTimerCount(), { interval: 5 });
    vi.advanceTimersByTime(5000);
    await once(socket.resume(), "close");
  });

  test("is refused part of the way, and its rest is dropped so that the connection serves again", async () => {
    const socket = await open();
    let received = "";
    socket.on("data", (text) => (received += text));
    const chunk = `200000\r\n${" ".repeat(0x200000)}\r\n`;
    socket.write(`${start}Transfer-Encoding: chunked\r\n\r\n${chunk}`);
    await vi.waitFor(() => expect(received).toMatch(/^HTTP\/1.1 413/), 4000);
    socket.write(`${chunk}0\r\n\r\n${start}Content-Length: 1\r\n\r\n1`);
    await vi.waitFor(() => expect(received).toContain('"stored"'), 4000);
  });
});

test("an upload that is dropped half-way is not logged as a fault", async () => {
  const [onError, before, answered] = [vi.fn(), vi.fn(), vi.fn()];
  const controllers = [controller("a", { put: endpoint("PUT", "/", { body: v.any() }, () => 1) })];
  const handler = createHandler({ controllers, onError, beforeEndpoint: before });
  const url = await listen((request) => handler(request).finally(answered));
  const upload = send(`${url}/api/a`, { method: "PUT" }).on("error", () => {});
  upload.write("[1,");
  await vi.waitFor(() => expect(before).toHaveBeenCalled());
  upload.destroy();
  await vi.waitFor(() => expect(answered).toHaveBeenCalled());
  expect(onError).not.toHaveBeenCalled();
});

describe("static files", () => {
  const ODD_NAMES = ["Q&A.txt", "logo@2x.txt", "photo[1].txt", "a+b,c;d=e$f.txt", "50% #1.txt", "%41.txt"];

  async function site(
    handler = async () => new Response("page"),
    settings = { unhashed: ["assets/Inter-SemiBold.woff2"] },
  ) {
    const parent = mkdtempSync(join(tmpdir(), "oriel files "));
    onTestFinished(() => rmSync(parent, { recursive: true }));
    const folder = join(parent, "client");
    mkdirSync(join(folder, "assets"), { recursive: true });
    for (const name of [
      "index.html",
      "assets/main-1a2b.js",
      "crème brûlée.txt",
      "app.webmanifest",
      ".env",
      "../secret.txt",
      "assets/logo.svg",
      "assets/logo-original.svg",
      "assets/Inter-SemiBold.woff2",
      "assets/index-Bq_x-9aZ.css",
      "guide.html",
      ...ODD_NAMES,
    ])
      writeFileSync(join(folder, name), name.padEnd(2000));
    const url = await listen(handler, {
      files: { folder, base: "/shop/", hashed: "assets", ...settings },
    });
    return Object.assign((path, headers?) => fetch(`${url}/shop/${path}`, { headers }), { folder });
  }

  test("hashed ones are kept for a year and compressed, and the rest are checked each time", async () => {
    const get = await site();
    expect(
      Object.fromEntries((await get("assets/main-1a2b.js", { "accept-encoding": "br" })).headers),
    ).toMatchObject({
      "cache-control": "public, max-age=31536000, immutable",
      "content-type": "text/javascript; charset=utf-8",
      "content-encoding": "br",
    });
    const { headers } = await get("crème brûlée.txt");
    expect(headers.get("cache-control")).toBe("no-cache");
    expect((await get("crème brûlée.txt", { "if-none-match": headers.get("etag") })).status).toBe(304);
    expect((await get("app.webmanifest")).headers.get("content-type")).toBe("application/manifest+json");
    expect(await (await get("index.html", { range: "bytes=0-4" })).text()).toBe("index");
  });

  test.each([undefined, {}])(
    "only a name that holds a hash is immutable, with settings %o",
    async (settings) => {
      const get = await site(undefined, settings);
      const lasts = async (name) => (await get(`assets/${name}`)).headers.get("cache-control") !== "no-cache";
      const names = ["index-Bq_x-9aZ.css", "logo.svg", "logo-original.svg", "Inter-SemiBold.woff2"];
      expect(await Promise.all(names.map(lasts))).toEqual([true, false, false, false]);
    },
  );

  test("a tag follows the content, and not the date", async () => {
    const get = await site();
    const release = async (text, headers?) => {
      const file = join(get.folder, "version.txt");
      rmSync(file, { force: true });
      writeFileSync(file, text);
      utimesSync(file, 1, 1);
      return get("version.txt", headers);
    };
    const etag = (await release("one")).headers.get("etag");
    expect((await release("one", { "if-none-match": etag })).status).toBe(304);
    expect((await get("version.txt", { range: "bytes=1-", "if-range": etag })).status).toBe(206);
    for (const headers of [
      { "if-none-match": etag },
      { "if-modified-since": new Date(1000).toUTCString() },
      { range: "bytes=1-", "if-range": etag },
    ])
      expect(await (await release("two", headers)).text()).toBe("two");
    expect((await get("version.txt", { "if-match": etag })).status).toBe(412);
  });

  test("a file that has its true date can be asked for by that", async () => {
    const get = await site();
    const date = (await get("guide.html")).headers.get("last-modified");
    expect((await get("guide.html", { "if-modified-since": date })).status).toBe(304);
    expect((await get("guide.html", { range: "bytes=1-", "if-range": date })).status).toBe(206);
  });

  test("a name is found with its marks escaped or not, and a page's file without its extension", async () => {
    const get = await site();
    const text = async (path) => (await (await get(path)).text()).trim();
    for (const name of ODD_NAMES) {
      for (const path of [encodeURIComponent(name), encodeURI(name).replace("#", "%23")])
        expect(await text(path), path).toBe(name);
    }
    expect(await text("guide")).toBe("guide.html");
  });

  test("are seen by beforeResponse", async () => {
    const get = await site(
      createHandler({ beforeResponse: ({ headers, status }) => headers.set("x-seen", `${status}`) }),
    );
    expect((await get("guide.html")).headers.get("x-seen")).toBe("200");
  });

  test("a missing hashed one is a 404 that no cache keeps", async () => {
    const { status, headers } = await (await site())("assets/old-0000.js");
    expect([status, headers.get("cache-control")]).toEqual([404, "no-store"]);
  });

  test("the home page, dotfiles and what lies outside the folder are left to the handler", async () => {
    const get = await site();
    for (const path of ["", ".env", "..%2Fsecret.txt", "100%", "%E0%A4%A"])
      expect(await (await get(path)).text(), path).toBe("page");
  });
});
