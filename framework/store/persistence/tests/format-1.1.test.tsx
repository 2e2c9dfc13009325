import { expect, test } from "vitest";
import { fingerprint } from "../../edits/fingerprint.ts";
import { create, push } from "./simulated-tabs.test.helper.ts";

const defaults = () => ({
  items: [{ id: "a" }],
  done: [],
  byId: { a: { id: "a" } },
  at: [1, 2],
  tags: ["red", "green"],
  grid: [[0, 0]],
  open: { id: 1 },
  days: {},
});

// Every release must pass these three tests as they stand.

test("fingerprints are those of format 1.1", () => {
  const value = {
    b: [1n, null, undefined, -0],
    a: new Date(5),
    c: new Map([[1, new Set(["x"])]]),
    d: new Uint8Array([1, 255]),
    e: new Blob(["hi"], { type: "text/plain" }),
  };
  expect([fingerprint("red"), fingerprint(value)]).toEqual(["1r462y7.1opvoo3", "d1wwst.1jm1dej"]);
});

test("a format 1.1 edit is folded", async () => {
  const site = create(defaults());
  await site.load();
  const operations = [
    ["set", ["tags", { index: 0, print: "1r462y7.1opvoo3", count: 1, seen: 0 }], "rose"],
    // It has not seen the write before it, and follows that to its item.
    ["set", ["tags", { index: 0, print: "1r462y7.1opvoo3", count: 1, seen: 0 }], "pink"],
    ["set", ["tags", { index: 0, print: "1r462y7.1opvoo3", count: 1, seen: 2 }], "dropped"],
    ["list", ["tags"], [{ index: 0, print: "yqo5iz.svf4wb" }], [], "id"],
    ["list", ["tags"], [], [[null, [["red"]]]], "id"],
    // One of two has gone, and this one has neither of its neighbours.
    ["list", ["tags"], [{ index: 1, print: "1r462y7.1opvoo3", count: 2, beside: ["", "other"] }], [], "id"],
    [
      "within",
      ["grid", { index: 0, print: "gxozds.78fi40", count: 1, seen: 0 }],
      [["set", ["row", [1, null, 0, 2]], 5]],
    ],
    ["set", [{ key: "open", name: "id", id: 1 }, "text"], "kept"],
    ["set", [{ key: "open", name: "id", id: 2 }, "text"], "dropped"],
    ["ensure", ["days", "mon"], []],
    ["ensure", ["at"], []],
    ["move", ["items", [0, "id", "a"]], ["done"]],
    ["forget", ["items", [0, "id", "a"]]],
    ["delete", ["items", [0, "id", "a"]]],
  ];
  await site.put({
    format: 1.1,
    store: "app",
    version: 1,
    epoch: "",
    size: 1,
    writer: "w",
    number: 1,
    operations,
  });
  expect((await site.load()).state()).toEqual({
    ...defaults(),
    items: [],
    done: [{ id: "a" }],
    tags: ["pink", "red"],
    grid: [[0, 5]],
    open: { id: 1, text: "kept" },
    days: { mon: [] },
  });
});

test("a snapshot's rewrites lead an edit that has not seen them to its item", async () => {
  const site = create(defaults());
  await site.load();
  const [{ key: _, ...snapshot }] = await site.records();
  const rewrites = [[7, "xycm0f.b6fwa7", 0, "1r462y7.1opvoo3", "yqo5iz.svf4wb"]];
  await site.put({ ...snapshot, state: { ...defaults(), tags: ["green"] }, rewrites });
  const operations = [["set", ["tags", { index: 0, print: "1r462y7.1opvoo3", count: 1, seen: 6 }], "pink"]];
  const header = { format: 1.1, store: "app", version: 1, epoch: "", size: 1 };
  await site.put({ ...header, writer: "w", number: 1, operations });
  expect((await site.load()).state().tags).toEqual(["pink"]);
});

test.each([
  [1, "adding an item", push("b")],
  [1, "editing an item", (s) => (s.items[0].done = true)],
  [1, "moving an item", (s) => s.done.push(s.items.pop())],
  [1, "editing a record under its id", (s) => (s.byId.a.done = true)],
  [1, "writing a pair", (s) => (s.at = [2, 3])],
  [1, "removing a string", (s) => s.tags.pop()],
  [1.1, "renaming a string", (s) => (s.tags[0] = "pink")],
  [1.1, "writing a cell", (s) => s.grid[0][0]++],
  [1.1, "editing a record under another key", (s) => (s.open.text = "a")],
  [1.1, "beginning a list", (s) => (s.days.mon ??= []).push(1)],
])("format %s is written for %s", async (format, _, change) => {
  const site = create(defaults());
  const tab = await site.load();
  tab.run(change);
  await tab.saved.flush();
  expect((await site.records()).map((record) => record.format)).toEqual([1, format]);
});
