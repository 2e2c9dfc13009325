import { deleteDB, openDB } from "idb";
import { beforeEach, expect, test, vi } from "vitest";
import { storesBlobs } from "./private-window.test.helper.ts";
import { create, ids, push } from "./simulated-tabs.test.helper.ts";

beforeEach(() => void vi.spyOn(console, "warn").mockImplementation(() => {}));

const { add } = IDBObjectStore.prototype;
const full = () => {
  throw new DOMException("Full", "QuotaExceededError");
};

test("on a full quota changes stay pending, show in the status, and are retried", async () => {
  const site = create({ items: [] });
  const [tab, other] = [await site.load(), await site.load()];
  const writes = vi.spyOn(IDBObjectStore.prototype, "add").mockImplementation(full);
  tab.run(push("a"));
  await expect(tab.saved.flush()).rejects.toMatchObject({ cause: { name: "QuotaExceededError" } });
  tab.run(push("b"));
  expect([ids(tab), tab.saved.status.value, ids(other)]).toEqual(["ab", "error", ""]);
  await expect(tab.saved.flush()).rejects.toThrow("storage-failed");
  writes.mockRestore();
  await expect.poll(() => [ids(other), tab.saved.status.value], { timeout: 5000 }).toEqual(["ab", "saved"]);
  expect(tab.saved.error.value).toBeUndefined();
});

test("taking back the edit that does not fit lets the others through", async () => {
  const site = create({ items: [], text: "" });
  const tab = await site.load();
  vi.spyOn(IDBObjectStore.prototype, "add").mockImplementation(function (edit) {
    return edit.size > 1000 ? full() : add.call(this, edit);
  });
  tab.run((s) => (s.text = "x".repeat(2000)));
  await null;
  tab.run(push("a"));
  await expect(tab.saved.flush()).rejects.toThrow("storage-failed");
  tab.run((s) => (s.text = ""));
  await tab.saved.flush();
  expect(ids(await site.load())).toBe("a");
});

test("an edit that is stored twice counts once", async () => {
  const site = create({ log: [] });
  const tab = await site.load();
  tab.run((s) => s.log.push("once"));
  await tab.saved.flush();
  const { key, ...edit } = (await site.records())[1];
  await site.put(edit);
  expect((await site.load()).store.log).toEqual(["once"]);
});

test("a failed compaction loses nothing", async () => {
  const site = create({ text: "" });
  const tab = await site.load();
  vi.spyOn(IDBObjectStore.prototype, "put").mockImplementation(full);
  tab.run((s) => (s.text = "x".repeat(40_000)));
  await tab.saved.flush();
  expect(console.warn.mock.calls.join()).toContain("compaction-failed");
  expect((await site.load()).store.text).toHaveLength(40_000);
});

test("a connection that is lost without notice is opened again", async () => {
  const site = create({ items: [] });
  const transaction = vi.spyOn(IDBDatabase.prototype, "transaction");
  const tab = await site.load();
  transaction.mock.contexts.at(-1).close();
  tab.run(push("a"));
  await expect.poll(() => tab.saved.status.value).toBe("saved");
  expect(ids(await site.load())).toBe("a");
});

test("if the database is deleted under a tab, its next edit saves all that it has", async () => {
  const site = create({ items: [] });
  const tab = await site.load();
  tab.run(push("a"));
  await tab.saved.flush();
  await deleteDB(site.database);
  tab.run(push("b"));
  await tab.saved.flush();
  expect(ids(await site.load())).toBe("ab");
});

test("an open tab does not block an upgrade, and then says that it cannot save", async () => {
  const site = create({ items: [] });
  const tab = await site.load();
  const blocked = vi.fn();
  await openDB(site.database, 2, { blocked });
  tab.run(push("a"));
  await expect(tab.saved.flush()).rejects.toMatchObject({ code: "newer-database" });
  expect([blocked.mock.calls, ids(tab)]).toEqual([[], "a"]);
});

class Point {}
class ZonedDate extends Date {}
const nest = (depth) => (depth ? [nest(depth - 1)] : 0);

test.each([
  ["a function", (s) => (s.items[0].on = { click() {} }), /unstorable-value.*app\.items\.a\.on\.click/],
  [
    "a class instance",
    (s) => s.items.push({ id: "b", on: new Point() }),
    /unstorable-value.*app\.items\.b\.on.*Point/,
  ],
  ["a subclass of Date", (s) => (s.items[0].on = new ZonedDate()), /unstorable-value.*on.*ZonedDate/],
  ["a symbol", (s) => (s.items[0].on = new Map([["k", Symbol()]])), /unstorable-value.*app\.items\.a\.on\.k/],
  ["deep nesting", (s) => (s.items[0].on = nest(100)), /state-too-deep.*app\.items\.a\.on/],
])("%s is reported with its path, and saving goes on once it has gone", async (_, spoil, message) => {
  const site = create({ items: [{ id: "a" }], mine: 0, theirs: 0 });
  const [tab, other] = [await site.load(), await site.load()];
  tab.run((s) => (spoil(s), s.mine++));
  await expect(tab.saved.flush()).rejects.toThrow(message);
  other.run((s) => s.theirs++);
  await expect.poll(() => tab.store.theirs).toBe(1);
  expect(tab.saved.status.value).toBe("error");
  tab.run((s) => s.items.forEach((item) => delete item.on));
  await tab.saved.flush();
  expect((await site.load()).state()).toMatchObject({ mine: 1, theirs: 1 });
});

test("a clear that fails is retried, unless a backup has been restored since", async () => {
  const site = create({ items: [] });
  const tab = await site.load();
  tab.run(push("a"));
  const file = await tab.saved.backup();
  const failClear = async () => {
    const writes = vi.spyOn(IDBObjectStore.prototype, "put").mockImplementation(full);
    await expect(tab.saved.clear()).rejects.toThrow("storage-failed");
    writes.mockRestore();
  };
  await failClear();
  await tab.saved.restore(file);
  expect(ids(await site.load())).toBe("a");
  await failClear();
  await expect.poll(() => tab.saved.status.value).toBe("saved");
  expect(ids(await site.load())).toBe("");
});

test("a backup takes the place of records whose file the browser has lost", async () => {
  const site = create({ items: [] });
  const first = await site.load();
  first.run(push("a"));
  await first.saved.flush();
  const file = await first.saved.backup();
  const [{ key: lost }] = await site.records();
  const { getAll } = IDBIndex.prototype;
  const put = vi.spyOn(IDBObjectStore.prototype, "put");
  vi.spyOn(IDBIndex.prototype, "getAll").mockImplementation(function (query) {
    if (put.mock.calls.length) return getAll.call(this, query);
    throw new DOMException("Data lost due to missing file", "NotReadableError");
  });
  const tab = await site.load();
  await expect(tab.saved.backup(), "a backup of nothing").rejects.toThrow("storage-failed");
  await tab.saved.restore(file);
  expect([ids(tab), tab.saved.status.value]).toEqual(["a", "saved"]);
  expect((await site.records()).map(({ key }) => key)).not.toContain(lost);
});

test.skipIf(storesBlobs)(
  "a private window refuses a Blob, and all else is saved once that has gone",
  async () => {
    vi.spyOn(console, "warn").mockImplementation(() => {});
    const site = create({ photo: null, text: "" });
    const tab = await site.load();
    tab.run((s) => (s.photo = new Blob(["x"])));
    tab.run((s) => (s.text = "typed"));
    await expect(tab.saved.flush()).rejects.toMatchObject({ code: "storage-failed" });
    expect(tab.saved.status.value).toBe("error");
    tab.run((s) => (s.photo = null));
    await tab.saved.flush();
    expect((await site.load()).state()).toEqual({ photo: null, text: "typed" });
  },
);

test.runIf(storesBlobs)("deleting most of the state frees its room", async () => {
  const site = create({ items: [{ id: "a" }, { id: "b", photo: new Blob([new Uint8Array(100_000)]) }] });
  const tab = await site.load();
  tab.run((s) => s.items.pop());
  await tab.saved.flush();
  expect(await site.records()).toMatchObject([{ state: { items: [{ id: "a" }] } }]);
});
