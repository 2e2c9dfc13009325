import { setTimeout } from "node:timers/promises";
import { gzipSync } from "node:zlib";
import { controller, endpoint, HttpError } from "oriel/controller";
import * as v from "valibot";
import { health } from "./health.ts";

const bytes = (text: string): Uint8Array => new TextEncoder().encode(text);
const EVENTS = { headers: { "content-type": "text/event-stream" } };

/** Its timer belongs to no request. */
const subscribers = new Set<ReadableStreamDefaultController>();
setInterval(() => {
  for (const stream of subscribers) {
    try {
      stream.enqueue(bytes("data: news\n\n"));
    } catch (error) {
      subscribers.delete(stream);
      throw error;
    }
  }
}, 20).unref();

export const api = controller("traffic", {
  user: endpoint("GET", "/user", async ({ cookies, signal }) => {
    await setTimeout(Math.random() * 4, undefined, { signal });
    return cookies.get("user");
  }),
  rename: endpoint(
    "POST",
    "/user",
    { body: v.object({ name: v.string() }), status: 201 },
    ({ body }) => body,
  ),
  missing: endpoint("GET", "/missing", () => Promise.reject(new HttpError(404, "Missing"))),
  never: endpoint("GET", "/never", () => new Promise<string>(() => console.log("Waiting for ever"))),
  header: endpoint("GET", "/header/:name", async ({ params, request }) => {
    const value = request.headers.get(params.name) ?? "";
    // The first call is answered last.
    if (value === "de") await setTimeout(20);
    return { de: "Hallo", fr: "Salut", "Token ada": "Ada" }[value] ?? "Nobody";
  }),
  late: endpoint("GET", "/late", async ({ cookies }) => {
    await setTimeout(20);
    cookies.set("seen", "yes", { maxAge: 3599.5 });
    return "Seen";
  }),
  careless: endpoint("GET", "/careless", ({ signal }) => {
    void Promise.reject(new Error("A promise"));
    setImmediate(() => {
      throw new Error("A timer");
    });
    signal.addEventListener("abort", () => {
      throw new Error("A listener");
    });
    return new Response(new ReadableStream(), EVENTS);
  }),
  news: endpoint("GET", "/news", () => {
    queueMicrotask(() => {
      throw new Error("A microtask");
    });
    return new Response(new ReadableStream({ start: (stream) => subscribers.add(stream) }), EVENTS);
  }),
  flood: endpoint("GET", "/flood", () => {
    const pull = (stream: ReadableStreamDefaultController): void => stream.enqueue(new Uint8Array(1e7));
    return new Response(new ReadableStream({ pull }), EVENTS);
  }),
  silence: endpoint("GET", "/silence", () => new Response(new ReadableStream(), EVENTS)),
  events: endpoint("GET", "/events", ({ cookies, signal }) => {
    const start = (stream: ReadableStreamDefaultController): void => {
      if (signal.aborted) return;
      const timer = setInterval(() => stream.enqueue(bytes(`data: ${cookies.get("user")}\n\n`)), 5);
      signal.addEventListener("abort", () => {
        clearInterval(timer);
        stream.close();
      });
    };
    return new Response(new ReadableStream({ start }), EVENTS);
  }),
  half: endpoint("GET", "/half", () => {
    const start = (stream: ReadableStreamDefaultController): void => stream.enqueue(bytes("Half"));
    const pull = (): Promise<void> => setTimeout(2).then(() => Promise.reject(new Error("Half way")));
    return new Response(new ReadableStream({ start, pull }));
  }),
  packed: endpoint(
    "GET",
    "/packed",
    () => new Response(gzipSync("Packed"), { headers: { "content-encoding": "gzip" } }),
  ),
  relay: endpoint("GET", "/relay", async ({ url }) => {
    const fetched = await fetch(new URL("packed", url));
    return new Response(fetched.body, fetched);
  }),
  health: endpoint("GET", "/health", health),
});
