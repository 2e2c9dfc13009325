import { subscribe, undoable } from "oriel/store";
import { expect, test, vi } from "vitest";
import { storesBlobs } from "./private-window.test.helper.ts";
import { create, ids, push } from "./simulated-tabs.test.helper.ts";

test("concurrent edits merge, and the later commit wins a field", async () => {
  const site = create({ items: [{ id: "a" }], x: 0, y: 0, same: 0 });
  const [a, b] = [await site.load(), await site.load()];
  a.run((s) => (s.items.unshift({ id: "b" }), s.x++, (s.same = 1)));
  b.run((s) => (s.items.push({ id: "c" }), (s.items[0].done = true), s.y++, (s.same = 2)));
  const merged = { items: [{ id: "b" }, { id: "a", done: true }, { id: "c" }], x: 1, y: 1, same: 2 };
  await expect.poll(() => [a.state(), b.state()]).toEqual([merged, merged]);
  expect((await site.load()).state()).toEqual(merged);
});

test("items can be matched by another property", async () => {
  const site = create({ items: [{ sku: 1, a: 0, b: 0 }] });
  const [a, b] = [await site.load({ id: "sku" }), await site.load({ id: "sku" })];
  a.run((s) => s.items[0].a++);
  b.run((s) => s.items[0].b++);
  await expect.poll(() => a.store.items).toEqual([{ sku: 1, a: 1, b: 1 }]);
});

test("the other tab applies just the change, once, and writes nothing back", async () => {
  const site = create({ items: [{ id: "a" }, { id: "b" }], other: {} });
  const [a, b] = [await site.load(), await site.load()];
  b.run((s) => (s.items[1].file = storesBlobs ? new Blob(["x"]) : new Uint8Array(1)));
  await b.saved.flush();
  await a.saved.flush();
  const before = b.state();
  const heard = [];
  subscribe(b.store, ({ origin }) => heard.push(origin));
  const posted = vi.spyOn(BroadcastChannel.prototype, "postMessage");
  a.run((s) => s.items.shift());
  await expect.poll(() => heard).toEqual(["remote"]);
  await Promise.all([a.saved.flush(), b.saved.flush()]);
  expect(b.store.items[0]).toBe(before.items[1]);
  expect(b.store.other).toBe(before.other);
  expect([heard.length, posted.mock.calls.length, (await site.records()).length]).toEqual([1, 1, 3]);
});

test("an edit is appended and committed with no read first, and holds only the change", async () => {
  const site = create({ items: Array.from({ length: 1000 }, (_, id) => ({ id })) });
  const tab = await site.load();
  const add = vi.spyOn(IDBObjectStore.prototype, "add");
  const commit = vi.spyOn(IDBTransaction.prototype, "commit");
  tab.run((s) => (s.items[7].done = true));
  expect(tab.saved.status.value).toBe("saving");
  await null;
  expect(commit).toHaveBeenCalledOnce();
  expect(add.mock.calls).toMatchObject([
    [{ version: 1, number: 1, operations: [["set", ["items", [7, "id", 7], "done"], true]] }],
  ]);
  await tab.saved.flush();
  expect(tab.saved.status.value).toBe("saved");
});

test("a tab that heard nothing catches up across a compaction, with its own edit and its identities", async () => {
  const site = create({ items: [{ id: "a" }], text: "" });
  const [a, b] = [await site.load(), await site.load()];
  const [first] = b.store.items;
  site.mute();
  a.run(push("b"));
  await a.saved.flush();
  a.run((s) => (s.text = "x".repeat(40_000)));
  await a.saved.flush();
  expect(await site.records()).toMatchObject([{ state: { items: [{ id: "a" }, { id: "b" }] } }]);
  expect(ids(b)).toBe("a");

  b.run(push("c"));
  await b.saved.flush();
  expect([ids(b), b.store.text.length]).toEqual(["abc", 40_000]);
  expect(b.store.items[0]).toBe(first);
  dispatchEvent(new Event("visibilitychange"));
  await expect.poll(() => ids(a)).toBe("abc");
});

test("an edit follows a move that has since been compacted", async () => {
  const site = create({ items: [{ id: "a" }], done: [], text: "" });
  const [a, b] = [await site.load(), await site.load()];
  site.mute();
  a.run((s) => (s.done.push(s.items.pop()), (s.text = "x".repeat(40_000))));
  await a.saved.flush();
  b.run((s) => (s.items[0].title = "kept"));
  await b.saved.flush();
  expect((await site.load()).store.done).toEqual([{ id: "a", title: "kept" }]);
});

test("a tab whose writer the log has forgotten goes on writing", async () => {
  const site = create({ items: [] });
  const tab = await site.load();
  tab.run(push("a"));
  await tab.saved.flush();
  const { key, ...edit } = (await site.records())[1];
  await site.put(...Array.from({ length: 256 }, (_, n) => ({ ...edit, writer: `w${n}`, operations: [] })));
  tab.run(push("b"));
  await tab.saved.flush();
  expect(ids(await site.load())).toBe("ab");
});

test("undo takes back only this tab's edits, and is saved", async () => {
  const site = create({ items: [] });
  const [a, b] = [await site.load(), await site.load()];
  const history = undoable(a.store);
  a.run(push("a"));
  b.run(push("b"));
  await expect.poll(() => ids(a)).toBe("ab");
  history.undo();
  expect([ids(a), history.canUndo.value]).toEqual(["b", false]);
  await expect.poll(() => ids(b)).toBe("b");
  history.redo();
  await expect.poll(() => ids(b)).toBe("ab");
});

test("clear resets memory, pending writes, storage and the other tabs, and keeps what follows it", async () => {
  const site = create({ items: [], local: 0 });
  const options = { pick: ["items"] };
  const [a, b] = [await site.load(options), await site.load(options)];
  const history = undoable(b.store);
  b.run(push("secret"));
  await b.saved.flush();
  a.run((s) => (push("pending")(s), s.local++));
  const cleared = a.saved.clear();
  expect(a.state()).toEqual({ items: [], local: 1 });
  a.run(push("after"));
  await cleared;
  await expect.poll(() => ids(b)).toBe("after");
  expect([a.store.local, history.canUndo.value]).toEqual([1, false]);
  expect(JSON.stringify(await site.records())).not.toMatch(/secret|pending|local/);
});

test("an edit made before another tab's clear does not come back", async () => {
  const site = create({ items: [] });
  const [a, b] = [await site.load(), await site.load()];
  site.mute();
  await a.saved.clear();
  b.run(push("late"));
  await b.saved.flush();
  expect([ids(b), ids(await site.load())]).toEqual(["", ""]);
});

test("a late edit to a deleted item does not follow the move of an earlier item with its id", async () => {
  const site = create({ items: [{ id: "a" }], done: [] });
  const a = await site.load();
  for (const change of [(s) => s.done.push(s.items.pop()), push("a")]) {
    a.run(change);
    await a.saved.flush();
  }
  const b = await site.load();
  for (const tab of [a, b]) tab.run((s) => s.items.pop());
  await Promise.all([a.saved.flush(), b.saved.flush()]);
  expect((await site.load()).state()).toEqual({ items: [], done: [{ id: "a" }] });
});
