import { openDB } from "idb";
import { expect, test } from "vitest";
import { decode } from "../codec.ts";
import backup from "./format-1/backup.json?raw";
import log from "./format-1/log.json";
import { create } from "./simulated-tabs.test.helper.ts";

// Every release must pass this file as it stands. Add a sample for a new format; never change these.

const defaults = { items: [], deleted: 1 };

test("a format 1 database opens, with an edit that a closed page left behind", async () => {
  const site = create(defaults);
  await openDB(site.database, 1, {
    upgrade: (created) =>
      created.createObjectStore("log", { keyPath: "key", autoIncrement: true }).createIndex("store", "store"),
  });
  await site.put(...decode(log));
  const key = `["${site.database}","app"]w2 2`;
  localStorage[key] =
    '[{"format":1,"store":"app","version":3,"epoch":"e","size":1,"writer":"w2","number":2,"operations":[["set",["rescued"],true]]}]';

  const state = (await site.load({ version: 3 })).state();
  expect(state).toEqual({
    items: [{ id: "c" }, { id: "d" }],
    done: [
      { id: "z", title: "followed too" },
      { id: "a", title: "followed" },
    ],
    tags: ["y", "w"],
    point: [2, 0],
    seen: new Set([1, 2]),
    dates: new Map([
      ["new", new Date(5)],
      ["old", 1],
    ]),
    rescued: true,
  });
  expect([...state.dates.keys()]).toEqual(["new", "old"]);
  expect(localStorage[key]).toBeUndefined();
});

test("a format 1 backup is restored", async () => {
  const tab = await create(defaults).load({ version: 3 });
  await tab.saved.restore(new Blob([backup]));
  const file = tab.store.items.at(-1);
  expect(tab.state()).toEqual({
    items: [
      new Date("2001-02-03T04:05:06.007Z"),
      new Map([[1, new Set("a")]]),
      new Int16Array([1, -1]),
      12n,
      NaN,
      undefined,
      { $: 1 },
      file,
    ],
  });
  expect([file.name, file.type, await file.text()]).toEqual(["hi.txt", "text/plain", "hi"]);
});
