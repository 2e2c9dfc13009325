import fc from "fast-check";
import { current, enableArrayMethods, immerable, isDraft, original, produce, setAutoFreeze } from "immer";
import { effect, flush, reactive } from "oriel";
import { snapshot, store } from "oriel/store";
import { expect, onTestFinished, test, vi } from "vitest";

let count = 0;
const define = (state) =>
  store(`drafts${++count}`, { state, actions: { run: (draft, change) => void change(draft) } });

const { data } = fc.letrec((tie) => ({
  data: fc.oneof(
    { maxDepth: 3, depthSize: "large" },
    fc.constantFrom(0, 1, NaN, null, undefined, "a"),
    fc.array(tie("data"), { maxLength: 4 }),
    fc.dictionary(fc.constantFrom("a", "b", "c"), tie("data"), { noNullPrototype: true }),
    fc
      .array(fc.tuple(fc.constantFrom("a", "b", 1), tie("data")), { maxLength: 3 })
      .map((entries) => new Map(entries)),
    fc.array(tie("data"), { maxLength: 3 }).map((members) => new Set(members)),
  ),
}));

const partsOf = (value) =>
  value instanceof Map || value instanceof Set ? [...value.values()] : Object.values(value);
const isContainer = (value) => typeof value === "object" && value !== null;

/** With the order of keys, which `toEqual` ignores. */
function spell(value) {
  if (!isContainer(value)) return String(value);
  const entries =
    value instanceof Map ? [...value] : Object.entries(value instanceof Set ? [...value] : value);
  return `${value.constructor.name}(${entries.map(([key, part]) => `${key}:${spell(part)}`).join()})`;
}

function mark(value) {
  if (value instanceof Map) value.set("mark", 1);
  else if (value instanceof Set) value.add("mark");
  else if (Array.isArray(value)) value.push("mark");
  else if (isContainer(value)) value.mark = 1;
  return value;
}

const changesTo = (target, value, n) => {
  if (Array.isArray(target)) {
    return [
      () => target.push(value),
      () => target.unshift(value),
      () => target.push(mark(target.shift())),
      () => target.unshift({ wrapped: mark(target.pop()) }),
      () => target.push(...target.splice(n % 3, 2, value).map(mark)),
      () => mark(target.reverse()[0]),
      () => target.sort((a, b) => spell(a).localeCompare(spell(b))),
      () => (target.length = Math.min(target.length, 1)),
      () => target.splice(0, Infinity, ...target.filter(isContainer)),
      () => target.forEach(mark),
      () => mark(target.find(isContainer)),
      () => target.filter(isContainer).map((item) => (target.shift(), mark(item))),
      () =>
        target
          .filter(isContainer)
          .map((item) => ((target[0] = 1), target.push(mark(item)), (target.length = target.length - 1))),
      () => target.splice(target.indexOf(target.findLast(isContainer)), 1),
    ];
  }
  const key = "abc"[n % 3];
  if (target instanceof Map) {
    return [
      () => target.set(key, value),
      () => target.delete(key),
      () => mark(target.get(key)),
      () => target.forEach(mark),
      () => target.clear(),
    ];
  }
  if (target instanceof Set)
    return [
      () => target.add(value),
      () => target.delete([...target][n % 3]),
      () => [...target].map(mark),
      () => target.clear(),
    ];
  return [
    () => (target[key] = value),
    () => delete target[key],
    () => ([target.a, target.b] = [target.b, target.a]),
    () => Object.assign(target, { [key]: value }),
  ];
};

function apply(root, { path, pick, value }) {
  let target = root;
  for (const step of path) {
    const parts = partsOf(target).filter(isContainer);
    if (parts.length) target = parts[step % parts.length];
  }
  const changes = changesTo(target, structuredClone(value), pick);
  changes[pick % changes.length]();
}

const isDeeplyFrozen = (value) =>
  !isContainer(value) || (Object.isFrozen(value) && partsOf(value).every(isDeeplyFrozen));

test("any changes to a draft give what they give on plain data, and leave the old state as it was", () => {
  const step = fc.record({
    path: fc.array(fc.nat(5), { maxLength: 4 }),
    pick: fc.nat(139),
    value: data,
    peeks: fc.boolean(),
  });
  fc.assert(
    fc.property(
      fc.tuple(data, data, data),
      fc.array(fc.array(step, { maxLength: 5 }), { maxLength: 4 }),
      (parts, actions) => {
        const plain = structuredClone(parts);
        const target = define({ root: structuredClone(parts) });
        for (const steps of actions) {
          const [before, spelled] = [target.root, spell(target.root)];
          target.run(({ root }) => {
            for (const one of steps) {
              apply(root, one);
              apply(plain, one);
              if (one.peeks)
                expect([spell(target.root), spell(current(root))]).toEqual([spell(plain), spell(plain)]);
            }
          });
          // A draft left in the state could not be cloned.
          expect([spell(structuredClone(target.root)), spell(before)]).toEqual([spell(plain), spelled]);
          expect(isDeeplyFrozen(target.root)).toBe(true);
        }
      },
    ),
    { seed: 6, numRuns: 1000 },
  );
}, 30_000);

test("what was only read, or was changed and changed back, keeps its identity", () => {
  const target = define({ items: [{ n: 1 }, { n: NaN }], map: new Map([[1, {}]]), set: new Set([{}]) });
  const before = snapshot(target);
  target.run((state) => {
    spell(state);
    state.items[0].n++;
    state.items[0].n--;
    state.items.push(state.items.pop());
  });
  expect(snapshot(target)).toBe(before);
  target.run((state) => state.items.reverse()[1].n++);
  expect([target.items[0] === before.items[1], target.map === before.map, target.set === before.set]).toEqual(
    [true, true, true],
  );
});

test("a set knows a member by its draft and by itself", () => {
  const member = { n: 1 };
  const target = define({ set: new Set([member]) });
  target.run(({ set }) => {
    const [draft] = set;
    expect([set.has(member), set.has(draft), set.add(member).size, set.delete(member)]).toEqual([
      true,
      true,
      1,
      true,
    ]);
  });
  expect(target.set.size).toBe(0);
});

test("frozen state that is put into a draft can be changed there", () => {
  const target = define({ template: { tags: [] }, current: null });
  target.run((state) => {
    state.current = target.template;
    state.current.tags.push("a");
  });
  expect([target.template.tags, target.current.tags]).toEqual([[], ["a"]]);
});

test("state that came in frozen only on top is not changed by an action that throws", () => {
  const target = define({ config: Object.freeze({ inner: { n: 1 } }) });
  expect(() => target.run((state) => (state.config.inner.n++, JSON.parse("")))).toThrow(SyntaxError);
  expect(target.config.inner.n).toBe(1);
});

test.each([
  ["an object", (part) => Object.freeze({ part }), (holder) => holder.part],
  ["an array", (part) => Object.freeze([[part]]), (holder) => holder[0][0]],
  ["a Map", (part) => Object.freeze(new Map([[1, part]])), (holder) => holder.get(1)],
  ["itself", (part) => Object.freeze(part), (holder) => holder],
])("a draft that an action freezes in %s does not reach the state", (_, wrap, unwrap) => {
  for (const readsBack of [false, true]) {
    const target = define({ item: { n: 1, inner: {} }, held: null });
    target.run((state) => {
      state.item.n++;
      state.held = wrap(state.item);
      if (readsBack) spell(state.held);
    });
    expect(unwrap(structuredClone(target.held))).toEqual({ n: 2, inner: {} });
    expect(isDeeplyFrozen(snapshot(target))).toBe(true);
  }
});

test("a constant that is frozen on top is frozen throughout as state, and keeps its identity", () => {
  const constant = Object.freeze({ tags: ["a"] });
  const target = define({ chosen: null });
  target.run((state) => (state.chosen = constant));
  expect(target.chosen).toBe(constant);
  expect(isDeeplyFrozen(constant)).toBe(true);
});

test("a key named __proto__ is only data, and an object with no prototype stays so", () => {
  const target = define({ plain: {}, bare: Object.create(null) });
  target.run(({ plain, bare }) => {
    (plain["__proto__"] ??= {}).polluted = true;
    bare.a = 1;
  });
  expect([{}.polluted, Object.keys(target.plain), Object.getPrototypeOf(target.bare)]).toEqual([
    undefined,
    ["__proto__"],
    null,
  ]);
});

test.each([
  ["has returned", () => {}],
  ["has thrown", () => JSON.parse("")],
])("a draft can be read but not changed once its action %s", (_, end) => {
  const target = define({ items: [{ n: 1 }] });
  let leaked;
  try {
    target.run((state) => ((leaked = state.items), end()));
  } catch {
    // The second case.
  }
  expect(leaked[0].n).toBe(1);
  expect(() => leaked.pop()).toThrow("write-outside-action");
  expect(() => (leaked[0].n = 2)).toThrow(TypeError);
  expect(target.items).toEqual([{ n: 1 }]);
});

test("a search finds an item from outside the action, whether or not it has been drafted", () => {
  const list = define({ items: [{ id: 1 }, { id: 2 }, { id: 3 }] });
  const [, second] = list.items;
  list.run(({ items }) => {
    const search = () => [
      items.indexOf(second),
      items.lastIndexOf(second),
      items.includes(second),
      items.indexOf(second, 2),
    ];
    expect(search()).toEqual([1, 1, true, -1]);
    items[1].seen = true;
    expect(search()).toEqual([1, 1, true, -1]);
    expect([items.indexOf(items[2]), items.indexOf({ id: 1 })]).toEqual([2, -1]);
    items.splice(items.indexOf(second), 1);
  });
  expect(list.items).toEqual([{ id: 1 }, { id: 3 }]);
});

test("a draft stands for its item as a Set's member and as a Map's key", () => {
  const list = define({ items: [{ id: 1 }], chosen: new Set(), counts: new Map() });
  const toggle = ({ items: [item], chosen, counts }) => {
    if (!chosen.delete(item)) chosen.add(item);
    counts.set(item, (counts.get(item) ?? 0) + 1);
  };
  list.run(toggle);
  expect(list.chosen.has(list.items[0])).toBe(true);
  list.run(toggle);
  expect([list.chosen.size, list.counts.size, list.counts.get(list.items[0])]).toEqual([0, 1, 2]);
});

test("development warns of an action that compares an item from outside with drafts", () => {
  const warn = vi.spyOn(console, "warn").mockImplementation(() => {});
  onTestFinished(() => warn.mockRestore());
  const list = store("compared", {
    state: { items: [{ id: 1 }, { id: 2 }] },
    actions: {
      byIdentity(state, gone) {
        state.items = state.items.filter((item) => item !== gone);
      },
      byId(state, gone) {
        if (gone !== undefined) state.items = state.items.filter((item) => item.id !== gone.id);
      },
    },
  });
  list.byId(list.items[0]);
  expect(warn).not.toHaveBeenCalled();
  list.byIdentity(list.items[0]);
  expect(warn.mock.calls).toEqual([[expect.stringMatching(/compared-with-draft.*byIdentity.*`gone`/)]]);
});

test("immer's current, original and isDraft work in an action, also on a list that has been shifted", () => {
  const target = define({
    items: [{ n: 1 }, { n: 2 }],
    byId: new Map([[1, { n: 1 }]]),
    tags: new Set(["a"]),
  });
  const before = snapshot(target);
  target.run((state) => {
    const { items, byId, tags } = state;
    expect([state, items, items[0], byId, byId.get(1), tags].every(isDraft)).toBe(true);
    items.shift();
    items[0].n++;
    byId.get(1).n++;
    tags.add("b");
    const copy = current(state);
    items.unshift({ n: 0 });
    expect(structuredClone(copy)).toEqual({
      items: [{ n: 3 }],
      byId: new Map([[1, { n: 2 }]]),
      tags: new Set(["a", "b"]),
    });
    expect(current(items)).toEqual([{ n: 0 }, { n: 3 }]);
    expect(original(state)).toBe(before);
    expect(original(items)).toBe(before.items);
    expect(original(items[1])).toBe(before.items[1]);
  });
});

test.each([
  ["as it was", () => {}],
  ["read", (list) => list[0].tags.length],
  ["shifted", (list) => list.unshift(list.pop())],
])("produce on a draft that is %s leaves the draft alone", (_, prepare) => {
  const target = define({ list: [{ tags: ["a"] }], copy: null });
  target.run((state) => {
    prepare(state.list);
    state.copy = produce(state.list, (list) => {
      list.push({ tags: [] });
      list[0].tags.push("b");
    });
  });
  expect(structuredClone(snapshot(target))).toEqual({
    list: [{ tags: ["a"] }],
    copy: [{ tags: ["a", "b"] }, { tags: [] }],
  });
});

test("a write through forEach's third argument counts", () => {
  const target = define({ stock: new Map([["tea", 1]]), tags: new Set(["x", "y"]) });
  target.run(({ stock, tags }) => {
    stock.forEach((n, key, map) => map.set(key, n + 1));
    tags.forEach((tag, _, set) => tag === "x" && set.delete(tag));
  });
  expect([[...target.stock], [...target.tags]]).toEqual([[["tea", 2]], ["y"]]);
});

test("a new Map or Set that is made of drafts holds the items themselves", () => {
  const target = define({ items: [{ id: 1 }, { id: 2 }], ranks: null, chosen: null });
  target.run((state) => {
    state.ranks = new Map(state.items.map((item, index) => [item, index]));
    state.chosen = new Set(state.items);
    state.items[1].seen = true;
  });
  expect(target.items.map((item) => [target.ranks.get(item), target.chosen.has(item)])).toEqual([
    [0, true],
    [1, true],
  ]);
});

test("a value that an action puts in two places, or in another store, is one value there", () => {
  const [a, b] = [define({ items: [{ n: 1 }], last: null }), define({ held: null })];
  const added = { n: 5 };
  a.run((state) => {
    b.run((other) => (other.held = { first: state.items[0] }));
    state.items[0].n++;
    state.items.push(added);
    state.last = added;
  });
  expect(b.held.first).toBe(a.items[0]);
  expect([a.items[0].n, a.items[1] === added, a.last === added]).toEqual([2, true, true]);
});

test("a late write throws at any depth that the action had read, and a late draft can be put back", () => {
  const target = define({ user: { name: "a" }, tags: new Set(), byId: new Map(), kept: null });
  let leaked;
  target.run((state) => {
    leaked = state;
    state.user.name = `${state.tags.size}${state.byId.size}`;
  });
  for (const write of [
    () => (leaked.user.name = "b"),
    () => delete leaked.user.name,
    () => leaked.tags.add(1),
    () => leaked.byId.set(1, 1),
  ]) {
    expect(write).toThrow("write-outside-action");
  }
  expect([{ ...leaked.user }, [...leaked.tags]]).toEqual([{ name: "00" }, []]);
  target.run((state) => (state.kept = leaked.user));
  expect(target.kept).toBe(target.user);
});

test("an action does not write to a reactive value that it is given inside another", () => {
  const form = reactive({ tags: new Set(["a"]) });
  const seen = vi.fn(() => void [...form.tags]);
  effect(seen);
  const target = define({ items: [] });
  target.run((state) => state.items.push({ ...form }));
  flush();
  expect([seen.mock.calls.length, target.items]).toEqual([1, [{ tags: new Set(["a"]) }]]);
});

test("a cycle is refused by name, also when the action reads the store", () => {
  const target = define({ node: { self: null } });
  expect(() => target.run(({ node }) => (node.self = node))).toThrow("circular-state");
  expect(() => target.run(({ node }) => ((node.self = [node]), target.node))).toThrow("circular-state");
  expect(target.node).toEqual({ self: null });
});

test("zero takes the place of negative zero", () => {
  const target = define({ n: -0, other: 0 });
  target.run((state) => ((state.other = 1), (state.n = 0)));
  expect(target.n).toBe(0);
});

test("Object.defineProperty writes a value", () => {
  const target = define({ byName: {} });
  target.run(({ byName }) => Object.defineProperty(byName, "a", { value: { n: 1 }, enumerable: true }).a.n++);
  expect(target.byName).toEqual({ a: { n: 2 } });
});

test("a part of the draft that a failed inner action did not touch stays in use", () => {
  const target = define({ items: [{ n: 1 }], log: [] });
  target.run((state) => {
    const [item] = state.items;
    item.n++;
    expect(() => target.run(({ log }) => (log.push("lost"), JSON.parse("")))).toThrow(SyntaxError);
    item.n++;
  });
  expect(snapshot(target)).toEqual({ items: [{ n: 3 }], log: [] });
});

test("an inner action that fails after making a cycle is taken back", () => {
  const target = define({ node: {}, n: 0 });
  target.run((state) => {
    expect(() => target.run(({ node }) => ((node.self = node), JSON.parse("")))).toThrow(SyntaxError);
    state.n++;
  });
  expect(snapshot(target)).toEqual({ node: {}, n: 1 });
});

test("delete leaves a hole in an array", () => {
  const target = define({ items: ["a", "b"] });
  target.run(({ items }) => delete items[0]);
  expect([Object.keys(target.items), target.items.length]).toEqual([["1"], 2]);
});

test("a write to index -1, after a search that found nothing, changes no item", () => {
  const target = define({ items: ["a", "b"] });
  target.run(({ items }) => ((items[items.indexOf("gone")] = "x"), items.push("c")));
  expect([...target.items]).toEqual(["a", "b", "c"]);
});

test("an instance of a class that is marked for immer is kept as it is, like any other", () => {
  class Point {
    [immerable] = true;
  }
  const point = new Point();
  const target = define({ point, set: new Set([point]) });
  const seen = [];
  target.run((state) => seen.push(state.point === point, [...state.set][0] === point));
  expect(seen).toEqual([true, true]);
});

test("`in` finds the methods of a drafted Map and Set", () => {
  const target = define({ map: new Map(), set: new Set() });
  const seen = [];
  target.run(({ map, set }) => seen.push("get" in map, "add" in set, "add" in map));
  expect(seen).toEqual([true, true, false]);
});

test("an app's own produce can change a copy of a store's array", () => {
  const target = define({ items: [2] });
  expect(produce(target.items, (items) => void (items.push(1), items.sort()))).toEqual([1, 2]);
  expect(() => target.items.push(1)).toThrow("write-outside-action");
});

test("a draft of an app's own produce can be passed to an action", () => {
  const target = define({ held: null });
  produce({ item: { n: 1 } }, ({ item }) => (item.n++, target.run((state) => (state.held = item))));
  expect(structuredClone(target.held)).toEqual({ n: 2 });
});

test("a state is freed once it has been replaced", async () => {
  const target = define({ items: [{ n: 0 }] });
  target.run(({ items }) => items[0].n++);
  const replaced = new WeakRef(target.items);
  target.run(({ items }) => items[0].n++);
  await new Promise((resolve) => setTimeout(resolve));
  gc();
  expect(replaced.deref()).toBeUndefined();
});

// Last, since a plugin cannot be taken out again.
test("an app's settings for immer and ours do not meet", () => {
  expect(Object.isFrozen(produce({}, (draft) => void (draft.n = 1)))).toBe(true);
  setAutoFreeze(false);
  enableArrayMethods();
  const target = define({ items: [{ n: 1 }, { n: 2 }, { n: 3 }], out: [] });
  target.run(({ items, out }) => {
    out.push(...items.splice(0, 1), items.pop(), ...items.concat());
    out.forEach((item) => item.n++);
  });
  expect([target.out, isDeeplyFrozen(snapshot(target))]).toEqual([[{ n: 2 }, { n: 4 }, { n: 3 }], true]);
});
