import { describe, expect, test } from "vitest";
import { createDraft } from "../draft.ts";
import { seal } from "../seal.ts";
import { undraft } from "../undraft.ts";
import { applyAll } from "./apply.ts";
import { diff } from "./diff.ts";
import { revert } from "./revert.ts";

function edit(state, change) {
  const draft = createDraft(state);
  change(draft);
  return seal(undraft(draft, true));
}

/** What the log folds to when each change was made on `start`, without sight of the others. */
function merge(start, ...changes) {
  seal(start);
  const operations = changes.flatMap((change) => structuredClone(diff(start, edit(start, change), "id")));
  return applyAll({ state: structuredClone(start), moves: [] }, operations).state;
}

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
    const before = seal({ list: items("abc"), done: [] });
    const after = edit(before, mine);
    const now = applyAll({ state: after, moves: [] }, diff(after, edit(after, theirs), "id"));
    const result = revert(before, after, seal(now.state), now.moves, "id");
    expect(Object.values(result).map(ids).join("|")).toBe(expected);
  });
});
