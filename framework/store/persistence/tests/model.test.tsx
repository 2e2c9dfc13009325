import fc from "fast-check";
import { undoable } from "oriel/store";
import { expect, onTestFailed, test, vi } from "vitest";
import { storesBlobs } from "./private-window.test.helper.ts";
import { create } from "./simulated-tabs.test.helper.ts";
import { mockDisk } from "./spoilable-file.test.helper.ts";

// In each round three tabs make an edit that the others have not seen. The state is then read as a table of
// facts, and held against the facts that each tab meant to change.

const defaults = () => ({
  pair: [1, 2],
  grid: [0, 1, 2].map((row) => [`row ${row}`, 0, 0]),
  tags: ["t1", "t2", "t3"],
  notes: [{ text: "n1" }, { text: "n2" }, { text: "n3" }],
  todo: [{ id: 0, text: "" }],
  done: [],
  open: { id: "o", text: "o" },
  days: {},
});

/** A fact's name is its subject, and perhaps a detail after a slash. */
function factsOf({ pair, grid, tags, notes, todo, done, open, days }) {
  const facts = [
    ...pair.map((value, index) => [`pair ${index}`, value]),
    ...grid.flatMap(([row, ...cells]) => cells.map((value, index) => [`${row} cell ${index}`, value])),
    ...tags.map((tag) => [`tag ${tag}`, true]),
    ...notes.map(({ text, file }) => [`note ${text}`, file?.name ?? true]),
    ...Object.entries({ todo, done }).flatMap(([list, cards]) =>
      cards.flatMap(({ id, text }) => [
        [`card ${id}/list`, list],
        [`card ${id}/text`, text],
      ]),
    ),
    ["open/id", open.id],
    ["open/text", open.text],
    ...Object.entries(days).flatMap(([day, events]) => [
      [day, true],
      ...events.map((event) => [`event ${event}`, day]),
    ]),
  ];
  const names = facts.map(([name]) => name);
  expect(
    names.filter((name, index) => names.indexOf(name) !== index),
    "doubled",
  ).toEqual([]);
  expect([pair.length, ...grid.map((row) => row.length)], "shapes").toEqual([2, 3, 3, 3]);
  expect(open.text.split(" ")[0], "the record that a text was typed into").toBe(open.id);
  return new Map(facts);
}

const at = (list, n) => n % list.length;
const slide = (list, value) => (list.shift(), list.push(value));

/** `fresh` is a number that no edit has used before. */
const edits = {
  writePair: (s, n, fresh) => (s.pair[n % 2] = fresh),
  advancePair: (s, _, fresh) => (s.pair = [s.pair[1], fresh]),
  writeCell: (s, n, fresh) => (s.grid[n % 3][1 + (n % 2)] = fresh),
  addTag: (s, n, fresh) => s.tags.splice(n % 4, 0, `t${fresh}`),
  renameTag: (s, n, fresh) => s.tags.length && (s.tags[at(s.tags, n)] = `t${fresh}`),
  removeTag: (s, n) => s.tags.length > 2 && s.tags.splice(at(s.tags, n), 1),
  slideTags: (s, _, fresh) => slide(s.tags, `t${fresh}`),
  reverseTags: (s) => s.tags.reverse(),
  editNote: (s, n, fresh) => s.notes.length && (s.notes[at(s.notes, n)].text = `n${fresh}`),
  slideNotes: (s, _, fresh) => slide(s.notes, { text: `n${fresh}` }),
  attach: (s, _, fresh, pick) => s.notes.push({ text: `n${fresh}`, file: pick(`f${fresh}`) }),
  addCard: (s, n, fresh) =>
    [...s.todo, ...s.done].some(({ id }) => id === n % 3) || s.todo.push({ id: n % 3, text: `${fresh}` }),
  writeCard: (s, n, fresh) => s.todo.length && (s.todo[at(s.todo, n)].text = `${fresh}`),
  finishCard: (s, n) => s.todo.length && s.done.push(...s.todo.splice(at(s.todo, n), 1)),
  removeCard: (s, n) => (n % 2 ? s.todo : s.done).pop(),
  type: (s, _, fresh) => (s.open.text = `${s.open.id} ${fresh}`),
  openAnother: (s, _, fresh) => (s.open = { id: `o${fresh}`, text: `o${fresh}` }),
  plan: (s, n, fresh) => (s.days[`day ${n % 6}`] ??= []).push(fresh),
};

function changesBetween(before, after) {
  const names = new Set([...before.keys(), ...after.keys()]);
  return new Map(
    [...names].filter((name) => before.get(name) !== after.get(name)).map((name) => [name, after.get(name)]),
  );
}

/** Two tabs that both begin a day's list do not contest it. */
const subjectsOf = (changes) =>
  [...changes.keys()].filter((name) => !name.startsWith("day")).map((name) => name.split("/")[0]);

function checkIntent(before, meant, after) {
  for (const [name, value] of changesBetween(before, after)) {
    const isMeant = meant.some((changes) => changes.has(name) && changes.get(name) === value);
    expect(isMeant, `nobody made ${name} ${value}`).toBe(true);
  }
  for (const changes of meant) {
    const contested = meant.filter((other) => other !== changes).flatMap(subjectsOf);
    if (subjectsOf(changes).some((subject) => contested.includes(subject))) continue;
    // Undo has deleted the list, and a delete wins.
    const isDeleted = (day) => meant.some((other) => other.has(day) && !other.get(day));
    if ([...changes.values()].some(isDeleted)) continue;
    for (const [name, value] of changes) expect(after.get(name), `the edit to ${name}`).toBe(value);
  }
}

/** `made` has each fact that the tab has ever brought about. */
const user = (tab) => ({ ...tab, ...undoable(tab.store), made: new Set() });

test("concurrent edits, undo, early actions and files: tabs agree, and each change is one that a tab meant", async () => {
  let round;
  onTestFailed(() => console.error("In the round", JSON.stringify(round)));
  const kind = fc.constantFrom(
    ...Object.keys(edits).filter((name) => storesBlobs || name !== "attach"),
    "undo",
    "undo",
    "undo",
    "undo",
    "redo",
    "reopen",
  );
  const turn = fc.tuple(kind, fc.nat(11));
  // A card that undo puts into one list, and a new one with its id in another, are two cards.
  const turns = fc
    .tuple(turn, turn, turn)
    .filter((all) => !all.some(([name]) => name === "addCard") || !all.some(([name]) => name.endsWith("do")));
  const rounds = fc.array(turns, { minLength: 25, maxLength: 25 });

  async function play(script) {
    vi.restoreAllMocks();
    const disk = mockDisk();
    const site = create(defaults());
    site.mute();
    const tabs = [user(await site.load()), user(await site.load()), user(await site.load())];
    let fresh = 10;
    const picked = [];
    const pick = (text) => picked[picked.push(disk.pick(text)) - 1];

    function take(index, name, n, before) {
      fresh++;
      if (name === "reopen") {
        tabs[index] = user(site.open());
        tabs[index].run((s, note) => ((note.text += note.number), s.notes.push(note)), {
          text: "early",
          number: fresh,
        });
        return new Map([[`note early${fresh}`, true]]);
      }
      const tab = tabs[index];
      if (name in edits) tab.run(edits[name], n, fresh, pick);
      else tab[name]();
      const changes = changesBetween(before, factsOf(tab.state()));
      for (const changed of name in edits ? [] : changes.keys()) {
        // Undo takes its own card out of whichever list another tab has moved it to.
        if (changed.endsWith("/list") && !changes.get(changed)) continue;
        expect([...tab.made], `${name} of another tab's edit`).toContain(`${changed} ${before.get(changed)}`);
      }
      return changes;
    }

    for (const turns of script) {
      const before = factsOf(tabs[0].state());
      round = { turns, state: tabs[0].state() };
      const meant = turns.map(([name, n], index) => take(index, name, n, before));
      meant.forEach((changes, index) =>
        changes.forEach((value, name) => tabs[index].made.add(`${name} ${value}`)),
      );
      // Once to write, and once to read what the others wrote.
      for (const _ of [1, 2]) await Promise.all(tabs.map((tab) => tab.saved.flush()));
      picked.splice(0).forEach(disk.change);
      for (const tab of tabs) expect(tab.state()).toEqual(tabs[0].state());
      checkIntent(before, meant, factsOf(tabs[0].state()));
    }
    const last = await site.load();
    expect(last.state()).toEqual(tabs[0].state());
    for (const { file } of last.store.notes) if (file) expect(`${await file.text()}.txt`).toBe(file.name);
  }

  for (const script of fc.sample(rounds, { seed: 1, numRuns: 20 })) await play(script);
}, 60_000);
