import { expect, test } from "vitest";
import { storesBlobs } from "./private-window.test.helper.ts";
import { create, ids, push } from "./simulated-tabs.test.helper.ts";

const values = () => ({
  date: new Date(5),
  map: new Map([
    [1, new Set(["a"])],
    [{ key: 1 }, undefined],
  ]),
  floats: new Float32Array([0, 1.5, 2]).subarray(1),
  buffer: new Uint8Array([1, 255]).buffer,
  odd: [NaN, -0, -Infinity, 2n ** 70n, undefined, "日本語 😀", { $: "Date" }],
  keys: JSON.parse('{ "__proto__": { "polluted": 1 } }'),
  blob: new Blob(["é"], { type: "text/plain" }),
  file: new File(["f"], "a b.txt", { lastModified: 7 }),
});

async function expectValues({ blob, file, keys, ...rest }, polluted) {
  const { date, map, floats, buffer, odd } = values();
  expect(rest).toEqual({ date, map, floats, buffer, odd });
  expect([await blob.text(), blob.type, await file.text(), file.name, file.lastModified]).toEqual([
    "é",
    "text/plain",
    "f",
    "a b.txt",
    7,
  ]);
  expect([Object.entries(keys), keys.polluted, {}.polluted]).toEqual([
    [["__proto__", { polluted }]],
    undefined,
    undefined,
  ]);
}

test.runIf(storesBlobs)("all kinds of value survive storage, and a backup", async () => {
  const site = create({ values: null });
  const tab = await site.load();
  tab.run((s) => (s.values = values()));
  await tab.saved.flush();
  tab.run((s) => s.values.keys["__proto__"].polluted++);
  await tab.saved.flush();
  const loaded = await site.load();
  await expectValues(loaded.store.values, 2);

  const file = await loaded.saved.backup();
  expect([file.name, file.type]).toEqual([
    expect.stringMatching(/^app-[\d-]{10}\.json$/),
    "application/json",
  ]);
  const elsewhere = await create({ values: null }).load();
  await elsewhere.saved.restore(file);
  await expectValues(elsewhere.store.values, 2);
});

async function backupText() {
  const tab = await create({ items: [] }).load();
  tab.run(push("é"));
  return (await tab.saved.backup()).text();
}

function utf16(text, littleEndian) {
  const view = new DataView(new ArrayBuffer(text.length * 2));
  text.split("").forEach((unit, index) => view.setUint16(index * 2, unit.charCodeAt(0), littleEndian));
  return view;
}

test.each([
  [
    "with a byte-order mark and CRLF",
    (text) => `\uFEFF${JSON.stringify(JSON.parse(text), null, 2).replaceAll("\n", "\r\n")}`,
  ],
  ["as UTF-16 LE", (text) => utf16(`\uFEFF${text}`, true)],
  ["as UTF-16 BE", (text) => utf16(`\uFEFF${text}`, false)],
  ["as UTF-16 with no mark", (text) => utf16(text, true)],
])("a backup saved %s is restored, in every tab", async (_, save) => {
  const site = create({ items: [{ id: "old" }] });
  const [tab, other] = [await site.load(), await site.load()];
  await tab.saved.restore(new Blob([save(await backupText())]));
  expect(ids(tab)).toBe("é");
  await expect.poll(() => ids(other)).toBe("é");
});

test("a backup from an older version is migrated", async () => {
  const migrate = (state, from) => ({ items: [...state.items, { id: from }] });
  const tab = await create({ items: [], added: true }).load({ version: 2, migrate });
  await tab.saved.restore(new Blob([await backupText()]));
  expect([ids(tab), tab.store.added]).toEqual(["é1", true]);
});

const changed = (fields) => (text) => new Blob([JSON.stringify({ ...JSON.parse(text), ...fields })]);
const nested = (depth) => (text) => new Blob([text.replace('"é"', "[".repeat(depth) + "]".repeat(depth))]);

test.each([
  ["an empty file", () => new Blob([]), "backup-unreadable"],
  ["no file", () => undefined, "backup-unreadable"],
  ["a cut file", (text) => new Blob([text.slice(0, -5)]), "backup-unreadable"],
  ["Latin-1", (text) => new Blob([Uint8Array.from(text, (c) => c.charCodeAt(0))]), "backup-unreadable"],
  ["other JSON", () => new Blob(["null"]), "not-a-backup"],
  ["another store's", changed({ store: "cart" }), "backup-of-other-store"],
  ["a later version's", changed({ version: 2 }), "newer-data"],
  ["a later format's", changed({ format: 2, store: undefined }), /newer-data.*format\D+2/],
  ["an unknown format's", changed({ format: "one" }), "backup-damaged"],
  ["one with no state", changed({ state: [] }), "backup-damaged"],
  ["an unknown type", changed({ state: { items: { $: "Function", value: "" } } }), "backup-damaged"],
  ["nesting past the limit", nested(101), "state-too-deep"],
  ["nesting far past it", nested(100_000), "state-too-deep"],
  ["one past the size limit", () => ({ size: 200e6 + 1 }), "backup-too-large"],
])("%s is refused with the cause, and nothing changes", async (_, make, code) => {
  const site = create({ items: [{ id: "kept" }] });
  const tab = await site.load();
  const before = await site.records();
  await expect(tab.saved.restore(make(await backupText()))).rejects.toThrow(code);
  expect([ids(tab), tab.saved.status.value, await site.records()]).toEqual(["kept", "saved", before]);
});
