import { expect, test } from "vitest";
import { Notes } from "./notes.controller.bio";

test("a test in Node calls a controller's cases, after its `default:` has run", async () => {
  expect(await Notes.get("/0")).toBe("Tea");
  expect([await Notes.post("/", { body: "Rice" }), await Notes.put("/", { body: "Ice" })]).toEqual([2, 3]);
  expect(await Notes.get("/", { query: { with: "ce" } })).toEqual(["Rice", "Ice"]);
  expect(await Notes.delete("/2")).toBe(undefined);
  await expect(Notes.get("/2")).rejects.toMatchObject({ status: 404, message: "No such note" });
});

test.each(["a/b", "50%", "what?#", "Ёж 🦔", "a+b c", "(*)"])(
  "%j arrives as it was, once encoded",
  async (text) => {
    expect(await Notes.get(`/echo/${encodeURIComponent(text)}`)).toBe(text);
  },
);

test.each(["0", "/../users", "/%2e%2e/users"])("the path %j is refused", async (path) => {
  await expect(Notes.get(path)).rejects.toThrow("[oriel bad-call-path]");
});

test("`@config before` runs before each case", async () => {
  await expect(Notes.get("/0", { headers: { "x-banned": "" } })).rejects.toMatchObject({ status: 403 });
});
