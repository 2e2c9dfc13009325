import fc from "fast-check";
import { computed, effect, flush, reactive, signal } from "oriel";
import { expect, test } from "vitest";

/** Gives a function that says what an effect has seen since it was last asked. */
function record(read) {
  const seen = [];
  effect(() => void seen.push(read()));
  seen.length = 0;
  return () => (flush(), seen.splice(0));
}

test("a nested write wakes its readers and no others", () => {
  const state = reactive({ user: { name: "a", age: 1 } });
  const [name, age] = [record(() => state.user.name), record(() => state.user.age)];
  state.user.name = "b";
  expect([name(), age()]).toEqual([["b"], []]);
  state.user.name = "b";
  expect(name()).toEqual([]);
});

test("added and deleted keys are seen", () => {
  const state = reactive({});
  const readers = [() => Object.keys(state).join(), () => "x" in state, () => Object.hasOwn(state, "x")].map(
    record,
  );
  state.x = undefined;
  expect(readers.map((seen) => seen())).toEqual([["x"], [true], [true]]);
  delete state.x;
  expect(readers.map((seen) => seen())).toEqual([[""], [false], [false]]);
});

test("getters and setters run on the tracked object", () => {
  const state = reactive({
    n: 1,
    get double() {
      return this.n * 2;
    },
    set double(value) {
      this.n = value / 2;
    },
  });
  const double = record(() => state.double);
  state.double = 10;
  expect([double(), state.n]).toEqual([[10], 5]);
});

test("an object keeps one identity, and is found in a list either way", () => {
  const raw = {};
  const list = reactive([raw]);
  expect(list[0]).toBe(reactive(raw));
  expect(reactive(list)).toBe(list);
  expect([list.includes(raw), list.indexOf(list[0]), list.lastIndexOf(raw)]).toEqual([true, 0, 0]);
});

test("an effect that pushes does not depend on the list", () => {
  const list = reactive([]);
  effect(() => void list.push(1));
  list.push(2);
  flush();
  expect([...list]).toEqual([1, 2]);
});

test("a class instance is tracked through its methods, arrow functions and private members", () => {
  class Cart {
    #step = 2;
    items = [];
    count = 0;
    bump = () => (this.count += this.#step);
    add(item) {
      this.items.push(item);
    }
  }
  const { cart } = reactive({ cart: new Cart() });
  const seen = record(() => `${cart.count} ${cart.items.length}`);
  cart.bump();
  expect(seen()).toEqual(["2 0"]);
  cart.add("tea");
  expect(seen()).toEqual(["2 1"]);
  expect(cart).toBeInstanceOf(Cart);
});

test("a Map is tracked by key, and deeply", () => {
  const map = reactive(new Map([["a", { n: 1 }]]));
  const [a, b, size] = [() => map.get("a")?.n, () => map.has("b"), () => map.size].map(record);
  map.get("a").n++;
  expect([a(), b(), size()]).toEqual([[2], [], []]);
  map.set("b", { n: 0 });
  expect([a(), b(), size()]).toEqual([[], [true], [2]]);
});

test("dates, frozen data and signals inside are left as they are", () => {
  const inner = { date: new Date(0), frozen: Object.freeze({ deep: {} }), count: signal(1) };
  const state = reactive({ ...inner });
  for (const key in inner) expect(state[key]).toBe(inner[key]);
});

test("what cannot be tracked is refused", () => {
  for (const value of [new Date(), Object.freeze({}), 1, undefined])
    expect(() => reactive(value)).toThrow(/not-reactive/);
});

test("a key named __proto__ is only data", () => {
  const state = reactive({});
  state["__proto__"] = { polluted: true };
  expect([state.polluted, Object.keys(state)]).toEqual([undefined, ["__proto__"]]);
});

test("after any changes a computed over arrays, maps and sets agrees with plain data", () => {
  const changes = [
    (data, n) => data.list.push(n),
    (data) => data.list.shift(),
    (data, n) => data.list.splice(n, 1, n, n),
    (data) => data.list.reverse(),
    (data) => data.list.sort((a, b) => a - b),
    (data, n) => (data.list.length = n),
    (data, n) => (data.list[n] = n),
    (data, n) => (data.list = data.list.filter((item) => item !== n)),
    (data, n) => data.map.set(n, data.list.length),
    (data, n) => data.map.delete(n),
    (data) => data.map.clear(),
    (data, n) => data.set.add(n),
    (data, n) => data.set.delete(n),
    (data) => data.set.clear(),
  ];
  const views = [
    (data) => data.list.join(),
    (data) => data.list.length,
    (data) => [...data.map].join(";"),
    (data) => [...data.map.keys()].join(),
    (data) => data.map.get(2),
    (data) => [...data.set].join(),
    (data) => data.set.has(1),
    (data) => data.set.size,
  ];
  const create = () => ({ list: [], map: new Map(), set: new Set() });
  fc.assert(
    fc.property(fc.array(fc.tuple(fc.constantFrom(...changes), fc.nat(4)), { size: "medium" }), (steps) => {
      const [plain, tracked] = [create(), reactive(create())];
      const derived = views.map((view) => computed(() => view(tracked)));
      for (const [change, n] of steps) {
        change(plain, n);
        change(tracked, n);
        expect(derived.map(({ value }) => value)).toEqual(views.map((view) => view(plain)));
      }
    }),
    { seed: 2 },
  );
});

test("a sort in place follows what its comparison reads", () => {
  const [rows, direction] = [reactive([{ rank: 1 }, { rank: 2 }]), signal(1)];
  let shown;
  effect(() => {
    shown = rows.sort((a, b) => direction.value * (a.rank - b.rank)).map(({ rank }) => rank);
  });
  rows[0].rank = 3;
  flush();
  expect(shown).toEqual([2, 3]);
  direction.value = -1;
  flush();
  expect(shown).toEqual([3, 2]);
});
