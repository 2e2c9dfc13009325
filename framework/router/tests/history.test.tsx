import { beforeLeave, navigate, navigating, Route, Router, url } from "oriel/router";
import { expect, onTestFinished, test, vi } from "vitest";
import { commands, server } from "vitest/browser";
import { settled, traverse } from "../../test-support/routes.tsx";
import { inDevelopment, mount, watchErrors, watchWarnings } from "../../test-support/views.ts";

async function open(props = {}, mayLeave = () => true) {
  const home = location.href;
  onTestFinished(() => history.replaceState(null, "", home));
  history.pushState(null, "", "/first");
  const view = mount(() => (
    <Router {...props}>
      <Route path="/:name" component={({ params }) => (beforeLeave(mayLeave), (<p>{params.name}</p>))} />
    </Router>
  ));
  await settled();
  return view;
}

const throwing = (name) => () => {
  throw new DOMException("Refused", name);
};

test("the document's first router starts with no warning", async () => {
  const warnings = watchWarnings();
  await open();
  expect(warnings.messages).toEqual([]);
});

test("the stored format is an index and the state in the entry, and an item for each position", async () => {
  await open();
  const { index } = history.state.oriel;
  await navigate("/second", { state: { from: "list" } });
  expect(history.state).toEqual({ oriel: { index: index + 1, state: { from: "list" } } });
  expect(sessionStorage[`oriel:scroll:${index}`]).toBe("[0,0]");
});

test("a scroll position is forgotten once its entry is further back than any browser can go", async () => {
  await open();
  const [oldest, next] = [199, 198].map((back) => `oriel:scroll:${history.state.oriel.index - back}`);
  sessionStorage[oldest] = sessionStorage[next] = "[0,1]";
  await navigate("/second");
  expect([oldest in sessionStorage, next in sessionStorage]).toEqual([false, true]);
});

/** Returns the function that ends the refusal. Only WebKit has a clock that a test can put forward, and so no mock. */
function refuseNextCall(refuse) {
  if (refuse) {
    vi.spyOn(history, "pushState").mockImplementationOnce(refuse);
    return () => {};
  }
  expect(() => {
    for (let count = 0; count <= 100; count++) history.replaceState(history.state, "");
  }).toThrow(/100 times/);
  return () => commands.advanceClock(11);
}

test.each(
  server.browser === "webkit"
    ? [["throws, as WebKit does", undefined]]
    : [
        ["throws, as Firefox does", throwing("SecurityError")],
        ["ignores the call, as Chromium does", () => {}],
      ],
)("past its rate limit a browser %s: the page changes, and the address follows", async (_, refuse) => {
  const warnings = watchWarnings();
  const mayLeave = vi.fn(() => true);
  const view = await open({}, mayLeave);
  await navigate("/second");
  const allowAgain = refuseNextCall(refuse);
  vi.useFakeTimers({ toFake: ["setTimeout"] });
  onTestFinished(() => vi.useRealTimers());
  expect([await navigate("/third"), view.textContent, location.pathname]).toEqual([true, "third", "/second"]);
  await allowAgain();
  vi.advanceTimersByTime(1000);
  vi.useRealTimers();
  expect([location.pathname, warnings.codes()]).toEqual(["/third", inDevelopment("history-refused")]);

  // No entry was added, so the way back from a cancelled Back is one step.
  mayLeave.mockReturnValue(false);
  await traverse(-1, 2);
  expect([view.textContent, location.pathname]).toEqual(["third", "/third"]);
});

test.each([false, true])(
  "a state that is too large for the history is an error, and the page stays (viewTransitions: %s)",
  async (viewTransitions) => {
    const errors = watchErrors();
    const view = await open({ viewTransitions });
    vi.spyOn(history, "pushState").mockImplementationOnce(throwing("QuotaExceededError"));
    expect(await navigate("/second", { state: "large" })).toBe(false);
    expect([view.textContent, location.pathname, navigating.value]).toEqual(["first", "/first", undefined]);
    expect(errors.map(({ name }) => name)).toEqual(["QuotaExceededError"]);
  },
);

test("a view transition captures the page after the change", async () => {
  const view = await open({ viewTransitions: true });
  const start = vi.spyOn(document, "startViewTransition");
  void navigate("/second");
  await vi.waitUntil(() => start.mock.results[0], { interval: 0 });
  await start.mock.results[0].value.updateCallbackDone;
  expect(view.textContent).toBe("second");
});

test("an entry keeps its state when a link to its own fragment clears it, as in Firefox", async () => {
  await open();
  await navigate("/second#part", { state: "kept" });
  const marked = history.state;
  history.replaceState(null, "");
  dispatchEvent(new PopStateEvent("popstate"));
  await settled();
  expect([history.state, url.value.state]).toEqual([marked, "kept"]);
});

test("a document that comes out of the back/forward cache leaves alone what a later one has stored", async () => {
  await open();
  dispatchEvent(new Event("pagehide"));
  const names = Object.keys(sessionStorage).filter((name) => name.startsWith("oriel:"));
  for (const name of names) sessionStorage[name] = "[1,2]";
  onTestFinished(() => names.forEach((name) => sessionStorage.removeItem(name)));
  dispatchEvent(new Event("pagehide"));
  const changed = names.filter((name) => sessionStorage[name] !== "[1,2]");
  const { index } = history.state.oriel;
  expect(changed.sort()).toEqual(["oriel:left:/first", `oriel:scroll:${index}`]);
});

test("once a missing chunk is shown as an error, the server is not asked again for a full load", async () => {
  const errors = watchErrors();
  const probe = vi.spyOn(window, "fetch").mockRejectedValue(new TypeError("Offline"));
  const load = () => Promise.reject(new TypeError("Failed to fetch dynamically imported module"));
  mount(() => (
    <Router>
      <Route path="*" load={load} />
    </Router>
  ));
  await settled();
  expect([errors.length, probe.mock.calls.length]).toEqual([1, 1]);
});

test("an address that is written while a reload is under way is not lost to it", async () => {
  await open();
  await navigate("/second?q=typed", { replace: true });
  dispatchEvent(new Event("pagehide"));
  // The next page finds the entry as it was when the reload began.
  history.replaceState(history.state, "", "/second?q=ty");
  dispatchEvent(new PopStateEvent("popstate"));
  expect(location.search).toBe("?q=typed");
});
