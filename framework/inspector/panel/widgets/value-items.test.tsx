import { computed, reactive } from "oriel";
import { expect, test, vi } from "vitest";
import { entryOf } from "../../reading/entries.ts";
import { listOf, TreeState } from "./tree-rows.ts";
import { valueItems } from "./value-items.ts";

/** A tree of one value, and its rows as text. */
function treeOf(value) {
  const state = new TreeState();
  const rows = () => state.rowsOf(listOf(valueItems([entryOf("value", value)])));
  return {
    click: (index) => state.activate(rows().at(index)),
    lines: () => rows().map(({ item }) => `${item.name} ${item.text ?? ""}`.trim()),
  };
}

const revoked = Proxy.revocable({}, {});
revoked.revoke();

test.each([
  ["-0", -0],
  ["5n", 5n],
  ["Symbol(mark)", Symbol("mark")],
  ['"two\\nlines"', "two\nlines"],
  ["Invalid Date", new Date(NaN)],
  ['Map(1) {"a": 1}', new Map([["a", 1]])],
  ["Uint8Array(2) {1, 2}", new Uint8Array([1, 2])],
  ["{a: 1}", Object.assign(Object.create(null), { a: 1 })],
  ["{list: Array(1)}", reactive({ list: [1] })],
  ["<p#a.b>", Object.assign(document.createElement("p"), { id: "a", className: "b" })],
])("a value reads as %s", (text, value) => {
  expect(treeOf(value).lines()).toEqual([`value ${text}`]);
});

test("a value that refuses every question does not hide its neighbours", () => {
  const tree = treeOf({ gone: revoked.proxy, here: 1 });
  tree.click(0);
  expect(tree.lines().slice(1)).toEqual([expect.stringMatching(/^gone TypeError/), "here 1"]);
});

test("a getter runs only once it is asked for, and what it throws is shown", () => {
  const read = vi.fn(() => {
    throw new Error("Not yet");
  });
  const tree = treeOf(Object.defineProperty({}, "total", { get: read, enumerable: true }));
  tree.click(0);
  expect(tree.lines()).toEqual(["value {total: …}", "total evaluate"]);
  expect(read).not.toHaveBeenCalled();
  tree.click(1);
  expect(tree.lines()[1]).toBe("total Error: Not yet");
});

test("a computed value that the app has read is shown without running again", () => {
  const compute = vi.fn(() => 3);
  const three = computed(compute);
  expect(three.value).toBe(3);
  expect(treeOf(three).lines()).toEqual(["value 3"]);
  expect(compute).toHaveBeenCalledOnce();
});

test("a value that holds itself opens one level at a time", () => {
  const loop = {};
  loop.self = loop;
  const tree = treeOf(loop);
  tree.click(0);
  tree.click(1);
  expect(tree.lines()).toEqual(["value {self: {…}}", "self {self: {…}}", "self {self: {…}}"]);
});

test("a long list is shown a hundred items at a time", () => {
  const tree = treeOf(Array.from({ length: 100_000 }, (_, index) => index));
  tree.click(0);
  expect(tree.lines().slice(-2)).toEqual(["99 99", "99900 more…"]);
  tree.click(-1);
  expect(tree.lines().slice(-2)).toEqual(["199 199", "99800 more…"]);
});
