import { undoable } from "oriel/store";
import { describe, expect, test, vi } from "vitest";
import { storesBlobs } from "./private-window.test.helper.ts";
import { create } from "./simulated-tabs.test.helper.ts";
import { mockDisk } from "./spoilable-file.test.helper.ts";

describe.runIf(storesBlobs).each([
  ["with an id", { id: "a" }],
  ["with no id", {}],
])("a saved File changes on disk, in a row %s", (_, row) => {
  async function setUp() {
    const disk = mockDisk();
    const site = create({ rows: [], done: [], text: "" });
    const tab = await site.load();
    const history = undoable(tab.store);
    const file = disk.pick("hello");
    tab.run((s) => s.rows.push({ ...row, file }));
    await tab.saved.flush();
    disk.change(file);
    return { site, tab, history, file };
  }

  test.each([
    ["can be edited", ({ tab }) => tab.run((s) => (s.rows[0].title = "b")), 1],
    ["can be moved", ({ tab }) => tab.run((s) => s.done.push(s.rows.pop())), 1],
    ["can be removed", ({ tab }) => tab.run((s) => s.rows.pop()), 0],
    ["can be taken back", ({ history }) => history.undo(), 0],
    ["can be added again", ({ tab, file }) => tab.run((s) => s.done.push({ file })), 2],
    ["is compacted", ({ tab }) => tab.run((s) => (s.text = "x".repeat(40_000))), 1],
    ["is backed up", async ({ tab }) => tab.saved.restore(await tab.saved.backup()), 1],
  ])("it %s", async (_, act, count) => {
    const warn = vi.spyOn(console, "warn");
    const context = await setUp();
    await act(context);
    await context.tab.saved.flush();
    for (const { store } of [context.tab, await context.site.load()]) {
      const files = [...store.rows, ...store.done].map(async ({ file }) => [file.name, await file.text()]);
      expect(await Promise.all(files)).toEqual(Array(count).fill(["hello.txt", "hello"]));
    }
    expect(warn).not.toHaveBeenCalled();
  });
});

const TEXT = "x".repeat(100_000);

test.each([
  ["a field", [{ id: 1, text: TEXT }], (s) => (s.notes[0].text += "y")],
  ["an array of strings", [TEXT, TEXT + "z"], (s) => (s.notes[0] += "y")],
  ["an item with no id", [{ text: TEXT }], (s) => (s.notes[0].text += "y")],
  ["a row of a grid", [[TEXT, TEXT + "z"]], (s) => (s.notes[0][0] += "y")],
])("a keystroke in a long text in %s writes it once, and the log stays bounded", async (_, notes, type) => {
  const site = create({ notes });
  const tab = await site.load();
  const spies = [vi.spyOn(IDBObjectStore.prototype, "add"), vi.spyOn(IDBObjectStore.prototype, "put")];
  for (let key = 0; key < 30; key++) {
    tab.run(type);
    await tab.saved.flush();
  }
  const written = JSON.stringify(spies.map((spy) => spy.mock.calls)).length;
  expect(written / 30 / TEXT.length).toBeLessThan(1.15);
  expect((await site.records()).length).toBeLessThan(21);
  expect((await site.load()).state()).toEqual(tab.state());
});

test("a long text with no id is not written to say that it has gone, or what goes in front of it", async () => {
  const site = create({ notes: ["a", TEXT, TEXT + "z"] });
  const tab = await site.load();
  const add = vi.spyOn(IDBObjectStore.prototype, "add");
  tab.run((s) => s.notes.splice(1, 1, "b", "c"));
  await tab.saved.flush();
  expect(JSON.stringify(add.mock.calls).length).toBeLessThan(500);
  expect((await site.load()).store.notes).toEqual(["a", "b", "c", TEXT + "z"]);
});

test.runIf(storesBlobs).each([
  ["this release", async () => {}],
  ["version 0.1.0", async (site) => site.put({ ...(await site.records())[0], size: 2e6 })],
])("a large Blob that %s stored does not put off compaction", async (_, prepare) => {
  const site = create({ video: new Blob([new Uint8Array(2e6)]), n: 0 });
  await site.load();
  await prepare(site);
  const tab = await site.load();
  for (let key = 0; key < 50; key++) {
    tab.run((s) => s.n++);
    await tab.saved.flush();
  }
  expect((await site.records()).length).toBeLessThan(20);
});
