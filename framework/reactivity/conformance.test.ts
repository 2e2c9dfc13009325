import { computed, effect, flush, scope, signal, untrack } from "oriel";
import { setExpect, testSuite } from "reactive-framework-test-suite";
import { beforeEach, describe, expect, test, vi } from "vitest";

// The suite expects effects to have run when a write returns, so the adapter flushes at the outermost call.
let depth = 0;
function batch(fn) {
  depth++;
  try {
    return fn();
  } finally {
    if (depth === 1) flush();
    depth--;
  }
}

const adapter = {
  signal(initial) {
    const source = signal(initial);
    return { read: () => source.value, write: (value) => batch(() => (source.value = value)) };
  },
  computed(fn) {
    const derived = computed(fn);
    return { read: () => batch(() => derived.value) };
  },
  effect: (fn) => batch(() => effect(fn)),
  run: (fn) => scope(fn)(),
  batch,
  untracked: untrack,
};

setExpect(expect);
// Several cases throw in effects on purpose.
beforeEach(() => void vi.stubGlobal("reportError", () => {}));

const sections = testSuite.filter(({ type }) => type !== "behavioral");

test("the suite has its 163 cases", () => {
  expect(sections.flatMap(({ cases }) => Object.keys(cases))).toHaveLength(163);
});

describe.each(sections)("$section", ({ cases }) => {
  test.each(Object.entries(cases))("%s", (_, run) => {
    expect(() => adapter.run(() => run(adapter))).not.toThrow();
  });
});
