import fc from "fast-check";
import { resource, signal } from "oriel";
import { HttpError } from "oriel/controller";
import { cached, clearCache, mutation, pages } from "oriel/data";
import { navigate, redirect, Route, Router } from "oriel/router";
import { expect, mount, settled, test } from "oriel/testing";
import { onTestFinished, vi } from "vitest";
import { later, nextTask, set, watchWarnings } from "../../test-support/views.ts";
import { clearMemory } from "../cache/clear-cache.ts";
import { follow, slow } from "../../test-support/cache-readers.tsx";

test("calls with one key share a request, and a stale entry is given at once and refreshed behind", async () => {
  const { read, requests } = slow();
  const calls = [read({ a: 1, b: 2 }), read({ b: 2, a: 1 }, undefined), read({ a: 2 })];
  expect(requests.map(({ args }) => args)).toEqual([[{ a: 1, b: 2 }], [{ a: 2 }]]);
  await requests[0].resolve("one");
  await requests[1].resolve(undefined);
  expect(await Promise.all(calls)).toEqual(["one", "one", undefined]);
  expect(await read({ a: 1, b: 2 })).toBe("one");
  await requests[2].resolve("two");
  expect(await read({ a: 1, b: 2 })).toBe("two");
  await expect(read(new Map())).rejects.toMatchObject({ code: "bad-cache-argument" });
});

test.for([1, 2])("each test starts with an empty cache: %i", async (run) => {
  expect(await cached("shared", () => run, { staleTime: Infinity })()).toBe(run);
});

test("a reader runs again when the value changes and only then, and the load is not tracked", async () => {
  const other = signal(1);
  let title = "a";
  const read = cached("dated", () => ({
    title,
    at: new Map([[1n, new Set([new Date(0)])]]),
    other: other.value > 0,
  }));
  const { seen } = follow(read);
  await settled();
  set(other, 2);
  await read.invalidate();
  await settled();
  expect(seen.length).toBe(1);
  title = "b";
  await read.invalidate();
  await settled();
  expect(seen.map((one) => one.title)).toEqual(["a", "b"]);
});

test("a value that differs each time does not keep its readers fetching", async () => {
  let count = 0;
  const read = cached("counting", () => ++count);
  const Inner = async () => <i>{await read()}</i>;
  const Outer = async () => [await read(), <Inner />];
  const view = mount(() => [<Outer />, resource(async () => (await nextTask(), read()))]);
  await settled();
  await read.invalidate();
  await settled();
  expect(view.textContent).toBe(String(count).repeat(3));
  expect(count).toBeLessThan(5);
});

test("invalidating refetches what is in use, drops an older request, and marks the rest stale", async () => {
  const { read, requests } = slow({ staleTime: Infinity });
  read.set("unused", "old");
  const view = follow(() => read("used"));
  void read.invalidate();
  expect(requests.map(({ args, signal }) => [args[0], signal.aborted])).toEqual([
    ["used", true],
    ["used", false],
  ]);
  await requests[0].resolve("from before");
  await requests[1].resolve("new");
  expect(view.seen).toEqual(["new"]);
  expect([await read("unused"), requests.length]).toEqual(["old", 3]);
});

test("a failure is not cached, a 4xx is not retried, and a failed refresh keeps the value on show", async () => {
  const { read, requests } = slow();
  const view = follow(read);
  await requests[0].reject(new HttpError(404));
  await settled();
  expect([view.textContent, requests.length]).toEqual(["failed", 1]);
  void read();
  await requests[1].resolve(1);
  await settled();
  void read.invalidate();
  await requests.at(-1).reject(new HttpError(403));
  await settled();
  expect(view.textContent).toBe("1");
});

test("any other failure is retried", async () => {
  vi.useFakeTimers();
  onTestFinished(() => vi.useRealTimers());
  const load = vi.fn().mockRejectedValueOnce(new HttpError(503)).mockResolvedValue("up");
  const result = cached("flaky", load)();
  await vi.advanceTimersByTimeAsync(1000);
  expect(await result).toBe("up");
});

test("after clearCache, no request that was under way comes back", async () => {
  const { read, requests } = slow();
  const view = follow(() => read("shown"));
  const waiting = read("awaited");
  const answer = later();
  const save = mutation(() => answer.promise, { onSuccess: (value) => read.set("shown", value) });
  void save();
  await clearCache();
  for (const request of requests) await request.resolve(requests.indexOf(request) < 2 ? "old user" : "new");
  await answer.resolve("old user");
  expect([view.seen, await waiting]).toEqual([["new"], "new"]);
});

test("a persisted entry opens when its load fails, until the cache is cleared", async () => {
  const load = vi
    .fn()
    .mockResolvedValueOnce({ at: new Date(5) })
    .mockRejectedValue(new TypeError("offline"));
  const read = cached("kept", load, { persist: true, retry: 0 });
  await read();
  await settled();
  clearMemory();
  expect(await read()).toEqual({ at: new Date(5) });
  await settled();
  await clearCache();
  await expect(read()).rejects.toThrow("offline");
});

test("a page stays mounted and its data follows, also for a call after an await, and no signal is followed", async () => {
  const { href } = location;
  onTestFinished(() => history.replaceState(null, "", href));
  history.replaceState(null, "", "/note");
  const note = cached("note", () => "first", { staleTime: Infinity });
  const other = signal(0);
  let runs = 0;
  const view = mount(() => (
    <Router>
      <Route
        path="/note"
        load={async () => {
          runs += 1 + other.value;
          await nextTask();
          const text = await note();
          if (text === "moved") throw redirect("/away");
          if (text === "bad") throw new Error(text);
          return text;
        }}
        component={({ data }) => <input placeholder={data.toUpperCase()} />}
        $catch="failed"
      />
      <Route path="/away" component={() => "away"} />
    </Router>
  ));
  await settled();
  const field = view.querySelector("input");
  set(other, -1);
  set(other, 0);
  note.set("bad");
  await settled();
  expect(view.textContent).toBe("failed");
  note.set("second");
  await settled();
  expect([view.querySelector("input"), field.placeholder, runs]).toEqual([field, "SECOND", 3]);
  note.set("moved");
  await settled();
  expect([view.textContent, runs]).toEqual(["away", 4]);
  note.set("third");
  await navigate("/away");
  expect(runs).toBe(4);
});

test("a loader's run that a change has overtaken is dropped", async () => {
  const word = cached("word", () => "old", { staleTime: Infinity });
  const waits = { old: later(), new: later() };
  const view = mount(() => (
    <Router>
      <Route
        path="*"
        load={() => word().then((text) => waits[text].promise)}
        component={({ data }) => <p>{data}</p>}
      />
    </Router>
  ));
  await nextTask();
  word.set("new");
  await waits.new.resolve("latest");
  await waits.old.resolve("overtaken");
  await settled();
  expect(view.textContent).toBe("latest");
});

test("a feed grows by one page for calls at one time, and is refreshed whole", async () => {
  const load = vi.fn((from = 0, step) => [from, from + step]);
  const feed = pages("feed", load, { next: (last) => (last[1] < 4 ? last[1] : null), staleTime: Infinity });
  const { seen } = follow(() => feed(2));
  await settled();
  await Promise.all([feed.more(2), feed.more(2)]);
  await feed.more(2);
  await feed.invalidate();
  await settled();
  expect(seen.map(({ pages, hasMore }) => [pages.join(" "), hasMore])).toEqual([
    ["0,2", true],
    ["0,2 2,4", false],
  ]);
  expect(load.mock.calls.map(([from]) => from)).toEqual([undefined, 2, undefined, 2]);
});

test("a mutation shows its write at once, and is pending until what it invalidates is fresh", async () => {
  const { read, requests } = slow();
  const view = follow(read);
  await requests[0].resolve(1);
  void read();
  const answer = later();
  const add = mutation(() => answer.promise, {
    optimistic: () => read.set((n) => n + 1),
    invalidates: [read],
  });
  void add();
  await requests[1].resolve(1);
  expect([view.textContent, add.pending]).toEqual(["2", true]);
  await answer.resolve("done");
  expect([add.pending, requests.length]).toEqual([true, 3]);
  await requests[2].resolve(5);
  expect([view.seen, add.pending, add.result]).toEqual([[1, 2, 5], false, "done"]);
});

test("mutations that end in any order leave exactly the writes of those that have not failed", async () => {
  const list = cached("list", () => [], { staleTime: Infinity });
  const plans = fc.array(fc.record({ fails: fc.boolean(), turn: fc.nat() }), { maxLength: 5 });
  const property = fc.asyncProperty(plans, async (plan) => {
    list.set([]);
    const answers = plan.map(() => later());
    const optimistic = (id) => list.set((old) => [...old, id]);
    const add = mutation((id) => answers[id].promise, { optimistic, onError() {} });
    let wanted = [...plan.keys()];
    for (const id of wanted) void add(id);
    for (const id of wanted.toSorted((a, b) => plan[a].turn - plan[b].turn)) {
      await (plan[id].fails ? answers[id].reject(new Error("no")) : answers[id].resolve());
      wanted = wanted.filter((other) => other !== id || !plan[id].fails);
      expect(await list()).toEqual(wanted);
    }
  });
  await fc.assert(property, { seed: 1, numRuns: 40 });
});

test("a mutation's failure is not retried, and is warned of only if nobody awaits or reads it", async () => {
  const warnings = watchWarnings();
  const run = vi.fn().mockRejectedValue(new Error("no"));
  const change = mutation(run);
  await expect(change()).rejects.toThrow("no");
  expect(warnings.codes()).toEqual([]);
  void change();
  await settled();
  expect(change.error.message).toBe("no");
  void change();
  await settled();
  expect([warnings.codes(), run.mock.calls.length]).toEqual([["unseen-failure"], 3]);
});
