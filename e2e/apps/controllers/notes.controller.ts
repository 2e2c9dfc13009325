// SERVER_ONLY comment
import { controller, endpoint, HttpError } from "oriel/controller";
import * as v from "valibot";
import { events, hold, password, release } from "./server/database.ts";

export const Note = v.object({ title: v.pipe(v.string(), v.minLength(3, "SERVER_ONLY: too short")) });

export const notes = controller("notes", {
  find: endpoint("GET", "/:id", ({ params, query, cookies }) => ({
    id: params.id,
    text: "A note",
    query,
    at: new Date(0),
    user: cookies.get("user"),
  })),
  create: endpoint("POST", "/", { body: Note }, ({ body }) => body),
  attach: endpoint("POST", "/files", { body: v.object({ file: v.file() }) }, ({ body }) => body.file.text()),
  download: endpoint("GET", "/notes.csv", () => new Response("a,b")),
  crash: endpoint("GET", "/crash", () => {
    throw new Error(`Cannot connect with ${password}`);
  }),
  signIn: endpoint("POST", "/session", { body: v.string() }, ({ body, cookies }) => {
    cookies.set("user", body);
    cookies.set("theme", "dark");
  }),
  mine: endpoint(
    "GET",
    "/mine",
    ({ cookies }) => cookies.get("user") ?? Promise.reject(new HttpError(401, "Sign in first.")),
  ),
  process: endpoint("GET", "/process", () => process.pid),
  hold: endpoint("GET", "/hold/:name", ({ params, signal }) => hold(params.name, signal)),
  release: endpoint("POST", "/hold/:name", ({ params }) => release(params.name)),
  events: endpoint("GET", "/events", () => events),
});
