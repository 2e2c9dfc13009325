import { describe, expect, test } from "vitest";
import { seal } from "../seal.ts";
import { applyAll } from "./apply.ts";
import { diff } from "./diff.ts";
import { both, edit, merge, undoAfter } from "./merge.test.helper.ts";

const items = (ids) => ids.split("").map((id) => ({ id }));
const ids = (list) => list.map((item) => item.id + (item.done ? "!" : "")).join("");
const finish = (index) => (s) => (s.list[index].done = true);
const add = (id) => (s) => s.list.push({ id });
const drop = (index) => (s) => s.list.splice(index, 1);
const reverse = (s) => s.list.reverse();
const moveTo = (to, index) => (s) => s[to].push(...s.list.splice(index, 1));

describe("lists with ids", () => {
  test.each([
    ["appends, in commit order", add("x"), add("y"), "abcxy", "abcyx"],
    ["a prepend and a reorder", (s) => s.list.unshift({ id: "x" }), reverse, "cbxa", "xcba"],
    ["edits to different items", finish(0), finish(2), "a!bc!", "a!bc!"],
    ["an edit and the removal of an earlier item", drop(0), finish(1), "b!c", "b!c"],
    ["an edit and a reorder", reverse, finish(0), "cba!", "cba!"],
    ["an edit and the item's removal", drop(1), finish(1), "ac", "ac"],
    ["the same removal twice", drop(1), drop(1), "ac", "ac"],
    ["the same id added twice", add("x"), add("x"), "abcx", "abcx"],
    ["a reorder and a removal", reverse, drop(1), "ca", "ca"],
    ["emptying and an append", (s) => (s.list = []), add("x"), "x", "x"],
    ["an insert whose neighbour is removed", drop(1), (s) => s.list.splice(1, 0, { id: "x" }), "axc", "axc"],
  ])("%s", (_, a, b, forwards, backwards) => {
    expect(ids(merge({ list: items("abc") }, a, b).list)).toBe(forwards);
    expect(ids(merge({ list: items("abc") }, b, a).list)).toBe(backwards);
  });

  test("nested lists merge under a parent that was reordered", () => {
    const start = {
      list: [
        { id: "a", list: items("p") },
        { id: "b", list: [] },
      ],
    };
    const { list } = merge(
      start,
      reverse,
      (s) => add("x")(s.list[0]),
      (s) => add("y")(s.list[0]),
    );
    expect(list.map((item) => ids(item.list))).toEqual(["", "pxy"]);
  });
});

describe("moves between lists", () => {
  const board = (...changes) =>
    Object.values(merge({ list: items("ab"), doing: [], done: [] }, ...changes))
      .map(ids)
      .join("|");

  test("an edit follows the item, whichever commits first", () => {
    expect(board(moveTo("done", 0), finish(0))).toBe("b||a!");
    expect(board(finish(0), moveTo("done", 0))).toBe("b||a!");
  });

  test("of two moves the later wins, and the item is never doubled", () => {
    expect(board(moveTo("done", 0), moveTo("doing", 0), finish(0))).toBe("b|a!|");
    expect(board(moveTo("done", 0), moveTo("done", 0))).toBe("b||a");
  });

  test("a removal wins over a move", () => {
    expect(board(moveTo("done", 0), drop(0))).toBe("b||");
    expect(board(drop(0), moveTo("done", 0))).toBe("b||");
  });

  test("an item stays if its new list has gone, or has moved into the item", () => {
    const tree = {
      list: [
        { id: "a", list: [] },
        { id: "b", list: [] },
      ],
    };
    const nest = (child) => (s) => s.list[1 - child].list.push(...s.list.splice(child, 1));
    expect(ids(merge(tree, drop(1), nest(0)).list)).toBe("a");
    expect(merge(tree, nest(0), nest(1)).list).toEqual([{ id: "b", list: [{ id: "a", list: [] }] }]);
  });

  test("an edit to a deleted item never lands on the same id in another list", () => {
    expect(merge({ list: items("a"), users: items("a") }, drop(0), finish(0)).users).toEqual(items("a"));
  });
});

describe("lists without ids", () => {
  const put = (index, value) => (s) => (s.list[index] = value);
  const push = (value) => (s) => s.list.push(value);
  test.each([
    ["equal appends are both kept", [], push("x"), push("x"), ["x", "x"]],
    ["removals go by value", ["a", "b", "c"], drop(0), drop(1), ["c"]],
    [
      "a replacement finds its value after a removal",
      [{ n: 1 }, { n: 2 }],
      drop(0),
      put(1, { n: 3 }),
      [{ n: 3 }],
    ],
    ["a replacement finds its value after a reorder", ["a", "b"], reverse, put(0, "x"), ["b", "x"]],
    ["different places of a tuple", [0, 0], put(0, 1), put(1, 2), [1, 2]],
    ["the same place of a tuple", [0, 0], put(0, 1), put(0, 2), [2, 0]],
  ])("%s", (_, list, a, b, expected) => {
    expect(merge({ list }, a, b).list).toEqual(expected);
  });
});

const slide = (value) => (s) => (s.list.shift(), s.list.push(value));

describe("an edit lands only on what it was made to", () => {
  const put = (index, value) => (s) => (s.list[index] = value);
  const become = (list) => (s) => (s.list = list);
  const words = (text) => text.split(" ");
  const rows = (text) => words(text).map((name) => ({ name }));
  const dates = (...times) => times.map((time) => new Date(time));

  test.each([
    ["a pair that is replaced", [1, 2], become([2, 3]), become([2, 4]), [2, 4]],
    ["a pair that is replaced and written", [1, 2], become([2, 3]), put(1, 7), [2, 7]],
    ["a pair that is swapped", [1, 2], become([2, 1]), put(1, 7), [2, 7]],
    ["a triple", [1, 2, 3], become([2, 3, 4]), become([2, 3, 5]), [2, 3, 5]],
    ["a pair of strings", words("a b"), become(words("b c")), become(words("b d")), words("b d")],
    [
      "a long row",
      [0, 1, 0, 0, 0, 0],
      (s) => ((s.list[1] = 0), (s.list[4] = 1)),
      put(2, 5),
      [0, 0, 5, 0, 1, 0],
    ],
    ["numbers that are a list", [1, 2, 3], slide(4), slide(5), [2, 3, 4, 5]],
    ["a number that has gone", [1, 2, 3, 4, 5], slide(6), put(0, 9), [2, 3, 4, 5, 6]],
    ["a string that has gone", words("a b c"), slide("d"), put(0, "x"), words("b c d")],
    ["a string that has gone from a pair", words("a b"), slide("c"), put(0, "x"), words("b c")],
    ["a string that has shifted", words("a b c"), slide("d"), put(1, "x"), words("x c d")],
    [
      "a string whose neighbours have gone too",
      words("a b c d e f"),
      become(words("d e f g h i")),
      put(0, "x"),
      words("d e f g h i"),
    ],
    [
      "an object that has gone",
      rows("a b c"),
      slide({ name: "d" }),
      (s) => (s.list[0].name = "x"),
      rows("b c d"),
    ],
    ["a date that has gone", dates(1, 2), slide(new Date(3)), put(0, new Date(9)), dates(2, 3)],
    ["a row that has gone", [[1], [2]], slide([3]), (s) => (s.list[0][0] = 9), [[2], [3]]],
    ["a row that has moved", [[1], [2]], reverse, (s) => (s.list[0][0] = 9), [[2], [9]]],
    ["a string that both rename", words("a b c"), put(1, "x"), put(1, "y"), words("a y c")],
    ["a cell among equal ones that both write", words("- - -"), put(0, "x"), put(0, "o"), words("o - -")],
  ])("%s", (_, list, a, b, expected) => {
    expect(merge({ list }, a, b).list).toEqual(expected);
  });

  test.each([
    ["a key", (s) => s.open, (s, record) => (s.open = record)],
    ["a key of a Map", (s) => s.panes.get("left"), (s, record) => s.panes.set("left", record)],
  ])("a record that has taken the place of another under %s", (_, open, replace) => {
    const record = (id) => ({ id, text: "", tags: [], meta: { n: 0 } });
    const start = { open: record(1), panes: new Map([["left", record(1)]]) };
    const type = (s) => ((open(s).text = "!"), open(s).tags.push("a"), delete open(s).meta.n);
    expect(both(start, (s) => replace(s, record(2)), type).map(open)).toEqual([record(2), record(2)]);
    const merged = merge(start, type, (s) => (open(s).seen = true));
    expect(open(merged)).toEqual({ id: 1, text: "!", tags: ["a"], meta: {}, seen: true });
  });
});

describe("both edits are kept", () => {
  test.each([[0], ["-"], [{ on: false }]])("in different cells of a grid's row of %o", (blank) => {
    const start = { grid: [0, 1].map(() => [blank, blank, blank]) };
    const grid = [
      [blank, blank, 3],
      [1, 2, blank],
    ];
    const first = (s) => ((s.grid[1][0] = 1), (s.grid[0][2] = 3));
    expect(both(start, first, (s) => (s.grid[1][1] = 2))).toEqual([{ grid }, { grid }]);
  });

  test.each([
    ["an array", (s, n) => (s.days.mon ??= []).push(n), { mon: [1, 2] }],
    ["an array in the place of null", (s, n) => (s.days.sun ??= []).push(n), { sun: [1, 2] }],
    ["an object", (s, n) => ((s.days.mon ??= {})[n] = n), { mon: { 1: 1, 2: 2 } }],
    ["a Set", (s, n) => (s.days.mon ??= new Set()).add(n), { mon: new Set([1, 2]) }],
    [
      "a Map",
      (s, n) => (s.days.mon ??= new Map()).set(n, n),
      {
        mon: new Map([
          [1, 1],
          [2, 2],
        ]),
      },
    ],
    ["an array in an object", (s, n) => ((s.days.mon ??= {}).am ??= []).push(n), { mon: { am: [1, 2] } }],
  ])("where both create and fill %s", (_, fill, days) => {
    const merged = merge(
      { days: { sun: null } },
      (s) => fill(s, 1),
      (s) => fill(s, 2),
    );
    expect(merged.days).toEqual({ sun: null, ...days });
  });

  test("but not where both assign a whole value", () => {
    expect(
      merge(
        { at: null },
        (s) => (s.at = [1, 2]),
        (s) => (s.at = [3, 4]),
      ).at,
    ).toEqual([3, 4]);
  });

  test("where one moves an item into a list that it creates", () => {
    const plan = (s) => (s.days.mon ??= []).push(s.list.pop());
    const expected = { list: [], days: { mon: [{ id: "a", done: true }] } };
    expect(both({ list: items("a"), days: {} }, plan, finish(0))).toEqual([expected, expected]);
  });
});

describe("objects and collections", () => {
  test("different keys are all kept, and on the same key the later commit wins", () => {
    const change = (key, n) => (s) => {
      s.object[key] = s.object.same = n;
      s.map.set(key, n).set("same", n);
      s.set.add(n);
    };
    const entries = [
      ["same", 2],
      ["a", 1],
      ["b", 2],
    ];
    expect(merge({ object: {}, map: new Map(), set: new Set() }, change("a", 1), change("b", 2))).toEqual({
      object: Object.fromEntries(entries),
      map: new Map(entries),
      set: new Set([1, 2]),
    });
  });

  test("an edit inside a deleted entry does not bring it back", () => {
    expect(
      merge(
        { by: { a: { n: 1 } } },
        (s) => delete s.by.a,
        (s) => s.by.a.n++,
      ),
    ).toEqual({ by: {} });
  });

  test("two records that replace the same field are not mixed", () => {
    const user = (id, name) => (s) => (s.user = { id, name });
    expect(merge({ user: { id: 1, name: "a" } }, user(2, "b"), user(3, "a")).user).toEqual({
      id: 3,
      name: "a",
    });
  });

  test("a value that is stored in two places is changed in only one", () => {
    const shared = { id: "a" };
    expect(merge({ list: [shared], selected: shared }, finish(0)).selected).toEqual({ id: "a" });
  });

  test("no path leads to a prototype", () => {
    const operations = [
      ["__proto__", "polluted"],
      ["constructor", "prototype", "polluted"],
    ].map((path) => ["set", path, 1]);
    expect(applyAll({ state: {}, moves: [] }, operations).state).toEqual({});
    expect({}.polluted).toBeUndefined();
  });
});

test("the size of an edit does not grow with the list", () => {
  const sizes = (length) => {
    const start = seal({ list: Array.from({ length }, (_, id) => ({ id })), done: [] });
    const toEnd = (s) => s.list.push(s.list.shift());
    return [finish(5), add("x"), drop(5), toEnd, moveTo("done", 5)].map(
      (change) => JSON.stringify(diff(start, edit(start, change), "id")).replace(/\d+/g, "0").length,
    );
  };
  expect(sizes(10_000)).toEqual(sizes(10));
});

describe("undo after another tab's edit", () => {
  test.each([
    ["keeps its append", add("x"), add("y"), "abcy|"],
    ["puts a removed item back in its place", drop(1), (s) => s.list.unshift({ id: "y" }), "yabc|"],
    ["finds an item that it has reordered", finish(0), reverse, "cba|"],
    ["follows an item that it has moved", finish(0), moveTo("done", 0), "bc|a"],
    ["keeps a new item that it has edited", add("x"), finish(3), "abcx!|"],
    ["keeps its edit when taking back a move", moveTo("done", 0), (s) => (s.done[0].done = true), "a!bc|"],
    ["does not bring back what it has removed", finish(0), drop(0), "bc|"],
    ["leaves a field that it has overwritten", finish(0), (s) => (s.list[0].done = "yes"), "a!bc|"],
  ])("%s", (_, mine, theirs, expected) => {
    const { result } = undoAfter({ list: items("abc"), done: [] }, mine, theirs);
    expect(Object.values(result).map(ids).join("|")).toBe(expected);
  });
});

describe("undo overwrites nothing and doubles nothing", () => {
  const card = { id: "a", n: 1 };
  const move = (from, to) => (s) => s[to].push(s[from].pop());
  test.each([
    ["a pair stays a pair", { at: [1, 2] }, (s) => (s.at = [2, 3]), (s) => (s.at[1] = 7), { at: [1, 7] }],
    [
      "a cell of a row",
      { grid: [[0, 0]] },
      (s) => (s.grid[0][0] = 1),
      (s) => (s.grid[0][1] = 2),
      { grid: [[0, 2]] },
    ],
    ["a list that the step created", {}, (s) => (s.mon ??= []).push(1), (s) => s.mon.push(2), { mon: [2] }],
    [
      "a counted id that is new in another list",
      { a: [{ id: 1, n: 1 }], b: [] },
      (s) => s.a.pop(),
      (s) => s.b.push({ id: 1, n: 2 }),
      { a: [{ id: 1, n: 1 }], b: [{ id: 1, n: 2 }] },
    ],
    [
      "a string that is new in another list",
      { a: ["x"], b: [] },
      (s) => s.a.pop(),
      (s) => s.b.push("x"),
      { a: ["x"], b: ["x"] },
    ],
    [
      "a deleted list, one of whose items is back",
      { a: [card, { id: "b" }], b: [] },
      (s) => delete s.a,
      (s) => s.b.push(card),
      { a: [{ id: "b" }], b: [card] },
    ],
  ])("%s", (_, start, mine, theirs, expected) => {
    expect(undoAfter(start, mine, theirs).result).toEqual(expected);
  });

  test.each([
    ["an id that has been used again", { a: [card] }, (s) => s.a.pop(), (s) => s.a.push({ id: "a", n: 5 })],
    ["a renamed string whose old name is back", { a: ["x"] }, (s) => (s.a[0] = "y"), (s) => s.a.push("x")],
    ["a string that is back", { a: ["x"] }, (s) => s.a.pop(), (s) => s.a.push("x")],
    [
      "a deleted item that is back in another list",
      { a: [card], b: [] },
      (s) => s.a.pop(),
      (s) => s.b.push({ id: "a", n: 5 }),
    ],
    [
      "a moved item whose id has been used again",
      { a: [card], b: [] },
      move("a", "b"),
      (s) => s.a.push({ id: "a", n: 5 }),
    ],
    ["a moved string that has moved on", { a: ["x"], b: [], c: [] }, move("a", "b"), move("b", "c")],
    ["an item moved to a new list, and edited", { a: [card] }, (s) => (s.b = [s.a.pop()]), (s) => s.b[0].n++],
    [
      "an item moved to a key, and edited",
      { a: [card], open: null },
      (s) => (s.open = s.a.pop()),
      (s) => s.open.n++,
    ],
    [
      "an item moved from a key, and edited",
      { a: [], open: card },
      (s) => (s.a.push(s.open), (s.open = null)),
      (s) => s.a[0].n++,
    ],
    [
      "a record that has been replaced",
      { open: card },
      (s) => s.open.n++,
      (s) => (s.open = { id: "b", n: 2 }),
    ],
  ])("%s is left as it is", (_, start, mine, theirs) => {
    const { now, result } = undoAfter(start, mine, theirs);
    expect(result).toEqual(now);
  });
});
