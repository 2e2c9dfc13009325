import fc from "fast-check";
import { describe, expect, test } from "vitest";
import { seal } from "../seal.ts";
import { applyAll } from "./apply.ts";
import { diff } from "./diff.ts";
import { both, edit, merge, undoAfter } from "./merge.test.helper.ts";
import { latestOf } from "./place.ts";

const words = (text) => text.split(" ");
const grid = (text, cell = Number) => words(text).map((row) => row.split("").map(cell));
const notes = (text) => words(text).map((name) => ({ name }));
const put = (index, value) => (s) => (s.list[index] = value);
const cell = (row, column, value) => (s) => (s.list[row][column] = value);
const all =
  (...changes) =>
  (s) =>
    changes.forEach((change) => change(s));
const push = (value) => (s) => s.list.push(value);
const drop = (index) => (s) => s.list.splice(index, 1);

describe("both edits are kept, whichever commits first", () => {
  const fillColumn = (s) => s.list.forEach((row) => (row[0] = 9));
  test.each([
    ["a filled column and a cell", grid("10 20 30 40 50"), fillColumn, cell(2, 1, 7), grid("90 90 97 90 90")],
    [
      "a piece moved a row down, and a cell of its old row",
      grid("10 00"),
      all(cell(0, 0, 0), cell(1, 0, 1)),
      cell(0, 1, 5),
      grid("05 10"),
    ],
    [
      "a row made like another, and a cell of each",
      grid("100 000 200"),
      all(cell(0, 0, 2), cell(2, 0, 3)),
      cell(2, 2, 5),
      grid("200 000 305"),
    ],
    [
      "a cell with a new row, and a cell of the same row",
      grid("00 00"),
      all(cell(1, 0, 1), push([0, 0])),
      cell(1, 1, 2),
      grid("00 12 00"),
    ],
    [
      "a cell with a removed row, and a cell of the same row",
      grid("10 20 30"),
      all(cell(1, 0, 4), drop(0)),
      cell(1, 1, 5),
      grid("45 30"),
    ],
    [
      "a new column and a cell",
      grid("00 00"),
      (s) => s.list.forEach((row) => row.push(0)),
      cell(1, 1, 5),
      grid("000 050"),
    ],
    [
      "a piece moved by assigning a new board, and a cell on its way",
      grid("10000"),
      (s) => (s.list = [[0, 0, 0, 0, 1]]),
      cell(0, 2, 5),
      grid("00501"),
    ],
    [
      "every other string renamed, and one",
      words("a b c d e"),
      all(put(0, "1"), put(1, "2"), put(3, "4"), put(4, "5")),
      put(2, "x"),
      words("1 2 x 4 5"),
    ],
    [
      "a string written over its neighbour's value, and that neighbour",
      words("a b c"),
      put(0, "b"),
      put(2, "x"),
      words("b b x"),
    ],
    [
      "records put into different slots",
      [null, null, null],
      all(put(0, { id: 1 }), put(2, { id: 3 })),
      put(1, { id: 2 }),
      [{ id: 1 }, { id: 2 }, { id: 3 }],
    ],
    ["a slot emptied twice", [{ id: 1 }, { id: 2 }], put(0, null), put(0, null), [null, { id: 2 }]],
  ])("%s", (_, list, a, b, expected) => {
    expect(both({ list }, a, b)).toEqual([{ list: expected }, { list: expected }]);
  });
});

describe("a write lands on its own item, or nowhere", () => {
  const replaceLast = (value) => (s) => (s.list.pop(), s.list.push(value));
  const filterAndAdd = (s) => (s.list = [...s.list.filter((tag) => tag !== "c"), "d"]);
  const rename = (index, name) => (s) => (s.list[index].name = name);
  test.each([
    [
      "a string that was popped, with another pushed",
      words("a b c"),
      replaceLast("d"),
      put(2, "x"),
      words("a b d"),
    ],
    [
      "a string that was filtered out, with another added",
      words("a b c"),
      filterAndAdd,
      put(2, "x"),
      words("a b d"),
    ],
    [
      "an object that was popped, with another pushed",
      notes("a b"),
      replaceLast({ name: "c" }),
      rename(1, "x"),
      notes("a c"),
    ],
    ["two tabs that both pop and push", words("a"), replaceLast("b"), replaceLast("c"), words("b c")],
    ["one of two equal strings that was removed", words("a x b x"), drop(1), put(1, "y"), words("a b x")],
    ["a number of a short list that has gone", [1, 2, 3], all(drop(0), push(4)), put(0, 9), [2, 3, 4]],
    ["a number of a short list that has shifted", [1, 2, 3], all(drop(0), push(4)), put(1, 9), [9, 3, 4]],
    [
      "a pair of strings that was replaced",
      words("a b"),
      (s) => (s.list = words("b c")),
      put(1, "x"),
      words("b x"),
    ],
    [
      "a pair that both empty and fill",
      [1, 2],
      (s) => ((s.list.length = 0), s.list.push(3, 4)),
      (s) => ((s.list.length = 0), s.list.push(5, 6)),
      [5, 6],
    ],
    [
      "an object that both edit while adding another",
      notes("a"),
      all(rename(0, "x"), push({ name: "b" })),
      all(rename(0, "y"), push({ name: "c" })),
      notes("y b c"),
    ],
    [
      "an object that was edited and moved",
      notes("a b c"),
      all(rename(0, "x"), (s) => s.list.reverse()),
      rename(0, "y"),
      notes("c b y"),
    ],
    [
      "a slot that both fill",
      [null, { id: 1 }, null],
      put(0, { id: 2 }),
      put(0, { id: 3 }),
      [{ id: 3 }, { id: 1 }, null],
    ],
  ])("%s", (_, list, a, b, expected) => {
    expect(merge({ list }, a, b).list).toEqual(expected);
  });

  test("emptying a slot does not blank the record in the list that it has moved to", () => {
    const start = { list: [{ id: 1 }, null], other: [] };
    const take = (s) => (s.other.push(s.list[0]), (s.list[0] = null));
    expect(merge(start, take, put(0, null))).toEqual({ list: [null, null], other: [{ id: 1 }] });
  });
});

describe("a removal from among equal items", () => {
  test.each([
    ["leaves the other, if both tabs remove one", "a b a", drop(0), drop(0), "b a"],
    ["is kept, if the other tab removes the other", "a b a", drop(0), drop(2), "b"],
    ["follows its item through a shift", "a b a", (s) => s.list.unshift("x", "y"), drop(2), "x y a b"],
    ["is kept, if both its neighbours have gone", "a x b a c y", all(drop(4), drop(2)), drop(3), "a x y"],
  ])("%s", (_, list, a, b, expected) => {
    expect(both({ list: words(list) }, a, b)).toEqual([{ list: words(expected) }, { list: words(expected) }]);
  });

  test("by undo leaves the older item, if its own has gone", () => {
    expect(undoAfter({ list: words("a b") }, push("a"), drop(2)).result.list).toEqual(words("a b"));
  });
});

/** A log, and a way to make an edit on what it holds now and commit it later. */
function log(start) {
  let folded = { state: seal(start), moves: [] };
  const prepare = (change) => {
    const operations = diff(folded.state, edit(folded.state, change), "id", {
      seen: latestOf(folded.rewrites),
    });
    return () => seal((folded = applyAll(folded, structuredClone(operations))).state);
  };
  return { prepare, commit: (change) => prepare(change)() };
}

describe("a write that has missed several edits", () => {
  test.each([
    ["follows its string through renames and a shift", [put(1, "b1"), drop(0), put(0, "b2")], "x c"],
    ["is dropped if its string was renamed and then removed", [put(1, "b1"), drop(1), push("d")], "a c d"],
  ])("%s", (_, missed, expected) => {
    const { prepare, commit } = log({ list: words("a b c") });
    const late = prepare(put(1, "x"));
    missed.forEach(commit);
    expect(late().list).toEqual(words(expected));
  });

  test("does not follow a rename that it had seen", () => {
    const { prepare, commit } = log({ list: ["untitled"] });
    commit(put(0, "kept"));
    commit((s) => s.list.unshift("untitled"));
    const late = prepare(put(0, "x"));
    commit(drop(0));
    expect(late().list).toEqual(["kept"]);
  });

  test.each([
    [256, "x"],
    [257, "257"],
  ])("after %i rewrites of its string leaves %s", (count, expected) => {
    const { prepare, commit } = log({ list: ["0"] });
    const late = prepare(put(0, "x"));
    for (let n = 1; n <= count; n++) commit(put(0, `${n}`));
    expect(late().list).toEqual([expected]);
  });
});

test("any writes to the cells of a grid give what they give one after another", () => {
  const value = fc.constantFrom(0, 1, 2, "x", null);
  const start = fc.array(fc.array(value, { minLength: 5, maxLength: 5 }), { minLength: 6, maxLength: 6 });
  const writes = fc.array(fc.tuple(fc.nat(5), fc.nat(4), value), { maxLength: 10 });
  fc.assert(
    fc.property(start, fc.array(writes, { maxLength: 3 }), (rows, tabs) => {
      const list = rows.map((row) => [...row]);
      const changes = tabs.map((own) => all(...own.map((write) => cell(...write))));
      const expected = structuredClone(list);
      for (const change of changes) {
        const alone = { list: structuredClone(list) };
        change(alone);
        alone.list.forEach((row, y) =>
          row.forEach((next, x) => next !== list[y][x] && (expected[y][x] = next)),
        );
      }
      expect(merge({ list }, ...changes).list).toEqual(expected);
    }),
    { seed: 7, numRuns: 500 },
  );
});

describe("undo of a write", () => {
  test.each([
    [
      "finds its cell after a column was filled",
      grid("10 20 30 40 50"),
      cell(2, 1, 7),
      (s) => s.list.forEach((row) => (row[0] = 9)),
      grid("90 90 90 90 90"),
    ],
    [
      "finds its cell after a write to its row and a new row",
      grid("00"),
      cell(0, 0, 1),
      all(cell(0, 1, 2), push([1, 0])),
      grid("02 10"),
    ],
    [
      "leaves another row that has become like its own",
      grid("00 00"),
      cell(0, 0, 1),
      all(cell(0, 0, 2), cell(1, 0, 1)),
      grid("20 10"),
    ],
    [
      "leaves another string that has become like its own",
      words("a b c"),
      put(0, "x"),
      all(put(0, "y"), put(2, "x")),
      words("y b x"),
    ],
    ["empties its slot", [null, null], put(0, { id: 1 }), put(1, { id: 2 }), [null, { id: 2 }]],
    ["fills its slot again", [{ id: 1 }, null], put(0, null), put(1, { id: 2 }), [{ id: 1 }, { id: 2 }]],
    [
      "leaves a slot that has been filled since",
      [{ id: 1 }, null],
      put(0, null),
      put(0, { id: 2 }),
      [{ id: 2 }, null],
    ],
  ])("%s", (_, list, mine, theirs, expected) => {
    expect(undoAfter({ list }, mine, theirs).result.list).toEqual(expected);
  });
});
