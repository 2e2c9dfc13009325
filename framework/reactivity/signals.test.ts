import fc from "fast-check";
import { computed, effect, flush, onCleanup, scope, signal, untrack } from "oriel";
import { describe, expect, test } from "vitest";
import { isCollected, set, watchErrors } from "../test-support/views.ts";

describe("batching", () => {
  test("effects follow several writes once, in a microtask", async () => {
    const [a, b] = [signal(1), signal(2)];
    const seen = [];
    effect(() => void seen.push(a.value + b.value));
    a.value = 10;
    b.value = 20;
    expect(seen).toEqual([3]);
    await Promise.resolve();
    expect(seen).toEqual([3, 30]);
  });

  test("a computed is fresh before the flush, and runs only when read", () => {
    const count = signal(1);
    let runs = 0;
    const double = computed(() => (runs++, count.value * 2));
    count.value = 2;
    expect(runs).toBe(0);
    expect([double.value, double.value, runs]).toEqual([4, 4, 1]);
  });

  test("an owner runs before what it owns, whichever was woken first", () => {
    const name = signal("Ada");
    const shown = signal(true);
    const seen = [];
    effect(() => {
      if (shown.value) effect(() => void seen.push(name.value));
    });
    name.value = null;
    set(shown, false);
    expect(seen).toEqual(["Ada"]);
  });

  test("effects run in order of creation, whatever the order of the writes", () => {
    const orders = fc.shuffledSubarray([...Array(40).keys()]);
    fc.assert(
      fc.property(orders, (order) => {
        const sources = Array.from({ length: 40 }, () => signal(false));
        const ran = [];
        sources.forEach((source, index) => effect(() => void (source.value && ran.push(index))));
        for (const index of order) sources[index].value = true;
        flush();
        expect(ran).toEqual(order.toSorted((a, b) => a - b));
      }),
      { seed: 1 },
    );
  });
});

describe("errors", () => {
  test("an effect that throws stops no other, and runs again later", () => {
    const errors = watchErrors();
    const count = signal(0);
    const seen = [];
    effect(() => {
      if (count.value === 1) throw new Error("one");
      seen.push(`a${count.value}`);
    });
    effect(() => void seen.push(`b${count.value}`));
    set(count, 1);
    set(count, 2);
    expect(seen).toEqual(["a0", "b0", "b1", "a2", "b2"]);
    expect(errors).toMatchObject([{ message: "one" }]);
  });

  test("a cleanup that throws stops no other", () => {
    const errors = watchErrors();
    let cleaned = false;
    scope(() => {
      onCleanup(() => (cleaned = true));
      onCleanup(() => {
        throw new Error("cleanup");
      });
    })();
    expect([cleaned, errors.length]).toEqual([true, 1]);
  });

  test("a runaway effect is stopped and named, and one that only watches it lives on", () => {
    const errors = watchErrors();
    const count = signal(0);
    let shown;
    effect(() => void (shown = count.value));
    effect(function countForEver() {
      count.value++;
    });
    flush();
    expect(errors).toMatchObject([
      { code: "runaway-loop", message: expect.stringContaining("countForEver") },
    ]);
    set(count, -5);
    expect(shown).toBe(-5);
  });

  test("two effects that feed each other are stopped", () => {
    const errors = watchErrors();
    const [a, b] = [signal(0), signal(0)];
    effect(() => void (b.value = a.value + 1));
    effect(() => void (a.value = b.value + 1));
    flush();
    expect(errors).toMatchObject([{ code: "runaway-loop", message: expect.stringContaining("b.value + 1") }]);
  });

  test("ten thousand effects that each write to one earlier effect are no loop", () => {
    const errors = watchErrors();
    const [total, go] = [signal(0), signal(false)];
    let shown;
    effect(() => void (shown = total.value));
    for (let index = 0; index < 10_000; index++) effect(() => go.value && untrack(() => total.value++));
    set(go, true);
    expect([shown, errors]).toEqual([10_000, []]);
  });

  test("a computed that reads itself says so", () => {
    const loop = computed(function chase() {
      return loop.value;
    });
    expect(() => loop.value).toThrow(/computed-cycle.*chase/);
  });

  test("a computed is read-only unless it has a setter", () => {
    const celsius = signal(0);
    expect(() => (computed(() => 1).value = 2)).toThrow(/read-only/);
    const kelvin = computed(
      () => celsius.value + 273,
      (value) => (celsius.value = value - 273),
    );
    kelvin.value = 300;
    expect([celsius.value, kelvin.value]).toEqual([27, 300]);
  });

  test("onCleanup throws where it has no owner", () => {
    expect(() => onCleanup(() => {})).toThrow(/no-owner.*onCleanup/);
  });
});

describe("scale and memory", () => {
  test.each([
    ["in a scope", scope],
    ["with no owner", (fn) => (fn(), () => {})],
  ])("a chain of 10,000 computeds %s updates and ends without overflowing the stack", (_, within) => {
    const errors = watchErrors();
    const head = signal(0);
    let seen, stop;
    const dispose = within(() => {
      let tail = head;
      for (let index = 0; index < 10_000; index++) {
        const previous = tail;
        tail = computed(() => previous.value + 1);
        void tail.value;
      }
      stop = effect(() => void (seen = tail.value));
    });
    set(head, 5);
    stop();
    dispose();
    expect([seen, errors]).toEqual([10_005, []]);
  });

  test("a disposed scope can be collected while its sources, its owner and its disposer live", async () => {
    const source = signal(0);
    const references = [];
    const disposers = [];
    const outer = scope(() => {
      disposers.push(
        scope(() => {
          const captured = {};
          const unwatched = computed(() => [source.value, captured]);
          const watched = computed(() => [source.value, captured]);
          void unwatched.value;
          effect(() => void watched.value);
          references.push(new WeakRef(captured), new WeakRef(unwatched), new WeakRef(watched));
        }),
      );
    });
    expect(await isCollected(...references)).toBe(false);
    disposers[0]();
    expect(await isCollected(...references)).toBe(true);
    outer();
    source.value++;
  });

  test("a signal that nobody reads lets go of its old value", async () => {
    const source = signal({});
    const reference = new WeakRef(source.value);
    source.value = {};
    expect(await isCollected(reference)).toBe(true);
    source.value = {};
  });

  test("a computed stays fresh after its owner has gone", () => {
    const source = signal(1);
    let double;
    scope(() => void (double = computed(() => source.value * 2)).value)();
    source.value = 2;
    expect(double.value).toBe(4);
    const seen = [];
    effect(() => void seen.push(double.value));
    set(source, 3);
    expect(seen).toEqual([4, 6]);
  });
});
