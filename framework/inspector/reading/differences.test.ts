import { expect, test } from "vitest";
import { differences } from "./differences.ts";

const [a, b, c] = [{ id: "a" }, { id: "b" }, { id: "c" }];

test.each([
  ["nothing", { list: [a] }, { list: [a] }, []],
  ["a field deep inside", { list: [a, b] }, { list: [a, { id: "x" }] }, ["changed list[1].id"]],
  ["keys that come and go", { old: undefined }, { fresh: undefined }, ["removed old", "added fresh"]],
  ["an item put first", { list: [b, c] }, { list: [a, b, c] }, ["added list[0]"]],
  ["an item taken from the middle", { list: [a, b, c] }, { list: [a, c] }, ["removed list[1]"]],
  ["a repeated item", { list: [1] }, { list: [1, 1] }, ["added list[1]"]],
  ["a map, as a whole", { map: new Map() }, { map: new Map([[1, 2]]) }, ["changed map"]],
])("an action's differences name %s", (_, before, after, expected) => {
  expect([...differences(before, after)].map(({ kind, path }) => `${kind} ${path}`)).toEqual(expected);
});
