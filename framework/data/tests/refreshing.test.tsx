import { HttpError } from "oriel/controller";
import { cached, clearCache, mutation, pages } from "oriel/data";
import { expect, settled, test } from "oriel/testing";
import { onTestFinished, vi } from "vitest";
import { inDevelopment, later, nextTask, watchWarnings } from "../../test-support/views.ts";
import { clearMemory } from "../cache/clear-cache.ts";
import { follow, slow } from "../../test-support/cache-readers.tsx";

function useFakeTimers() {
  vi.useFakeTimers();
  onTestFinished(() => vi.useRealTimers());
}

async function showTab() {
  document.dispatchEvent(new Event("visibilitychange", { bubbles: true }));
  await nextTask();
}

async function reconnect() {
  for (const type of ["offline", "online"]) dispatchEvent(new Event(type));
  await nextTask();
}

test("an entry is refreshed at its interval for as long as it is in use", async () => {
  useFakeTimers();
  const { read, requests } = slow({ refetchInterval: 1000 });
  const view = follow(read);
  await requests[0].resolve(1);
  await vi.advanceTimersByTimeAsync(1000);
  await requests[1].resolve(2);
  expect(view.seen).toEqual([1, 2]);
  view.hide();
  await vi.advanceTimersByTimeAsync(5000);
  expect(requests.length).toBe(2);
});

test.for(["resolve", "reject"])(
  "the interval fetches nothing under an optimistic write, and goes on after it: %s",
  async (end) => {
    useFakeTimers();
    const { read, requests } = slow({ refetchInterval: 1000 });
    follow(read);
    await requests[0].resolve(1);
    const answer = later();
    void mutation(() => answer.promise, { optimistic: () => read.set((n) => n + 1), onError() {} })();
    await vi.advanceTimersByTimeAsync(2500);
    expect(requests.length).toBe(1);
    await answer[end]();
    await vi.advanceTimersByTimeAsync(1000);
    expect(requests.length).toBe(2);
  },
);

test.for([
  ["showing the tab", showTab, 1],
  ["reconnecting", reconnect, 2],
])("%s refreshes what is stale and in use", async ([, act, withoutFocus]) => {
  const all = [slow(), slow({ staleTime: 60_000 }), slow({ refetchOnWindowFocus: false }), slow()];
  const views = all.map(({ read }) => follow(read));
  for (const { requests } of all) await requests[0].resolve("old");
  views[3].hide();
  await settled();
  await act();
  expect(all.map(({ requests }) => requests.length)).toEqual([2, 1, withoutFocus, 1]);
  await all[0].requests[1].resolve("new");
  expect(views[0].seen).toEqual(["old", "new"]);
});

test("a first load that failed offline is made again on reconnecting", async () => {
  const { read, requests } = slow({ retry: 0 });
  const view = follow(read);
  await requests[0].reject(new TypeError("offline"));
  await reconnect();
  await requests[1].resolve(1);
  expect(view.textContent).toBe("1");
});

class Money {
  #cents;
  constructor(cents) {
    this.#cents = cents;
  }
  toJSON() {
    return this.#cents;
  }
}

function family(age) {
  const parent = { children: [], age };
  parent.children.push({ parent }, { parent });
  return parent;
}

test.for([
  ["an instance", (n) => ({ price: new Money(n) })],
  ["a URL", (n) => new URL(`https://example.com/${n}`)],
  ["a map", (n) => new Map([["n", n]])],
  ["bytes", (n) => new Uint8Array([n]).buffer],
  ["a blob", (n) => new Blob([String(n)])],
  ["a cycle", family],
])("a change is seen in %s", async ([, make]) => {
  const { read, requests } = slow({ retry: 0 });
  const view = follow(read);
  await requests[0].resolve(make(1));
  void read.invalidate();
  await requests[1].resolve(make(2));
  expect(view.seen.length).toBe(2);
});

test.for([
  ["a client's status 0", Object.assign(new Error("offline"), { status: 0 })],
  ["a 408", new HttpError(408)],
  ["a 429", new HttpError(429)],
])("a saved entry outlives %s", async ([name, error]) => {
  const load = vi.fn().mockResolvedValueOnce("saved").mockRejectedValue(error);
  const read = cached(name, load, { persist: true, retry: 0 });
  await read();
  await read();
  await settled();
  clearMemory();
  expect(await read()).toBe("saved");
});

test("a saved entry goes when the server says that it is gone", async () => {
  const load = vi.fn().mockResolvedValueOnce("saved").mockRejectedValue(new HttpError(404));
  const read = cached("deleted", load, { persist: true });
  await read();
  await read();
  await settled();
  clearMemory();
  await expect(read()).rejects.toMatchObject({ status: 404 });
});

test("a 4xx is not retried when the error holds its response", async () => {
  useFakeTimers();
  const load = vi.fn().mockRejectedValue({ response: new Response(null, { status: 404 }) });
  void cached("wrapped", load)();
  await vi.advanceTimersByTimeAsync(10_000);
  expect(load).toHaveBeenCalledTimes(1);
});

test("a feed whose next page is refused is still there to go back to", async () => {
  const load = vi.fn(async (after) => (after ? Promise.reject(new HttpError(404)) : "first"));
  const feed = pages("short", load, { next: () => 1, retry: 0 });
  await feed();
  await expect(feed.more()).rejects.toMatchObject({ status: 404 });
  await settled();
  load.mockRejectedValue(new TypeError("offline"));
  expect((await feed()).pages).toEqual(["first"]);
});

test.for([
  ["invalidates", (read) => read.invalidate()],
  ["awaits a mutation that invalidates", (read) => mutation(() => {}, { invalidates: [read] })()],
])("a mutation whose own function %s what it wrote comes to an end", async ([, refresh]) => {
  const { read, requests } = slow({ staleTime: Infinity });
  const view = follow(read);
  await requests[0].resolve(1);
  const add = mutation(async () => (await nextTask(), refresh(read)), { optimistic: () => read.set(2) });
  await add();
  await requests[1].resolve(3);
  expect([view.seen, requests.length]).toEqual([[1, 2, 3], 2]);
});

test.for([0, 1])(
  "a mutation stays pending through another's write, until both are fresh: %i",
  async (first) => {
    const { read, requests } = slow();
    const view = follow(read);
    await requests[0].resolve(0);
    const answers = [later(), later()];
    const options = { optimistic: () => read.set((n) => n + 1), invalidates: [read] };
    const adds = answers.map(({ promise }) => mutation(() => promise, options));
    for (const add of adds) void add();
    await answers[first].resolve();
    expect([adds[first].pending, requests.length]).toEqual([true, 1]);
    await answers[1 - first].resolve();
    await requests.at(-1).resolve(7);
    expect([view.seen, adds[0].pending, adds[1].pending]).toEqual([[0, 2, 7], false, false]);
  },
);

test("a write that onSuccess makes is not lost to a first load from before it", async () => {
  const { read, requests } = slow({ staleTime: Infinity });
  const view = follow(read);
  await mutation(() => "new", { onSuccess: (item) => read.set((old) => [...old, item]) })();
  for (const request of requests) await request.resolve(request === requests[0] ? [] : ["new"]);
  expect(view.textContent).toBe('["new"]');
});

test("what is in use is loaded afresh after clearCache, and is still refreshed", async () => {
  const { read, requests } = slow();
  const view = follow(read);
  await requests[0].resolve("old user");
  await clearCache();
  await requests[1].resolve("new user");
  await showTab();
  await requests[2].resolve("later");
  expect(view.seen).toEqual(["old user", "new user", "later"]);
});

test("a cached function that is handed to map is warned of, and so is an async optimistic", async () => {
  const warnings = watchWarnings();
  const user = cached("user", (id) => id);
  await Promise.all([7].map(user));
  await mutation(() => {}, { optimistic: async () => {} })();
  expect(warnings.codes()).toEqual(inDevelopment("cached-as-callback", "async-optimistic"));
});

test("clearCache in another tab clears this one, with nothing persisted", async () => {
  const { read, requests } = slow({ staleTime: Infinity });
  const view = follow(read);
  await requests[0].resolve("old user");
  // A second copy of the module has a cache of its own, as another tab does.
  const otherTab = await import("../cache/clear-cache.ts?other-tab");
  await otherTab.clearCache();
  await expect.poll(() => requests.length).toBe(2);
  await requests[1].resolve("new user");
  expect(view.seen).toEqual(["old user", "new user"]);
});

test("an entry that was there before its definition with persist is saved too", async () => {
  await cached("early", () => "from the page")();
  const read = cached("early", () => "from the page", { persist: true, staleTime: Infinity });
  await settled();
  clearMemory();
  cached("early", () => "from the network", { persist: true });
  watchWarnings();
  expect(await read()).toBe("from the page");
});
