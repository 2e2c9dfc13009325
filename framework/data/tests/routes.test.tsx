import { abortSignal, resource, signal } from "oriel";
import { HttpError } from "oriel/controller";
import { cached, clearCache } from "oriel/data";
import { Link, navigate, Route, Router } from "oriel/router";
import { expect, mount, settled, test } from "oriel/testing";
import { onTestFinished } from "vitest";
import { slow } from "../../test-support/cache-readers.tsx";
import { nextTask, set } from "../../test-support/views.ts";

/** Starts at a home page with a link to `/notes/1`, whose loader is `read`. */
async function open(read) {
  const { href } = location;
  onTestFinished(() => history.replaceState(null, "", href));
  history.replaceState(null, "", "/");
  const view = mount(() => (
    <Router>
      <Route path="/" component={() => <Link to="/notes/1" preload="data" />} />
      <Route
        path="/notes/:id"
        load={({ params }) => read(params.id)}
        title={({ data }) => data}
        component={({ data }) => <p>{data}</p>}
        $catch={(_, retry) => <button onclick={retry}>failed</button>}
      />
    </Router>
  ));
  await settled();
  const hover = () => (view.querySelector("a").dispatchEvent(new Event("pointerenter")), nextTask());
  const go = (path) => (void navigate(path), nextTask());
  return { view, hover, go };
}

test("a title follows its entry, and an entry of params that have been left does not run the loader", async () => {
  const note = cached("titled", (id) => `note ${id}`, { staleTime: Infinity });
  const { view } = await open(note);
  await navigate("/notes/1");
  await navigate("/notes/2");
  note.set("2", "renamed");
  note.set("1", "left");
  await settled();
  expect([view.textContent, document.title]).toEqual(["renamed", "renamed"]);
});

test("a click shows what was written since its preload", async () => {
  const { read, requests } = slow({ staleTime: Infinity });
  const { view, hover, go } = await open(read);
  await hover();
  await requests[0].resolve("old");
  read.set("1", "new");
  await go("/notes/1");
  expect([view.textContent, requests.length]).toEqual(["new", 1]);
});

test("a click does not show what was preloaded before clearCache", async () => {
  const { read, requests } = slow();
  const { view, hover, go } = await open(read);
  await hover();
  await requests[0].resolve("old user");
  await clearCache();
  await go("/notes/1");
  expect(view.textContent).toBe("");
  await requests.at(-1).resolve("new user");
  expect(view.textContent).toBe("new user");
});

test("a page whose first load failed loads again on a retry, and on a return", async () => {
  const { read, requests } = slow();
  const { view, go } = await open(read);
  await go("/notes/1");
  await requests[0].reject(new HttpError(404));
  view.querySelector("button").click();
  await nextTask();
  await requests[1].reject(new HttpError(404));
  await go("/");
  await go("/notes/1");
  await requests[2].resolve("there now");
  expect(view.textContent).toBe("there now");
});

test("a request is aborted when its page is left, and a return makes another", async () => {
  const { read, requests } = slow();
  const { view, go } = await open(read);
  await go("/notes/1");
  await go("/");
  await expect.poll(() => requests[0].signal.aborted).toBe(true);
  await go("/notes/1");
  await requests[1].resolve("second");
  expect(view.textContent).toBe("second");
});

test("a resource follows its argument and its entry, and a reader that leaves spares the others", async () => {
  const { read, requests } = slow({ staleTime: Infinity });
  const id = signal(1);
  function Both() {
    const moving = resource(async () => read(id.value));
    const fixed = resource(() => read(1));
    return <p>{`${moving.value} ${fixed.value}`}</p>;
  }
  const view = mount(() => <Both />);
  set(id, 2);
  await requests[1].resolve("two");
  await requests[0].resolve("one");
  read.setAll((text) => text.toUpperCase());
  await settled();
  expect([view.textContent, requests.length]).toEqual(["TWO ONE", 2]);
});

test("a cached function may call another", async () => {
  const inner = cached("inner", () => (abortSignal(), "in"));
  const outer = cached("outer", async () => `${await inner()} ${await inner()}`);
  const { view } = await open(outer);
  await navigate("/notes/1");
  await settled();
  expect(view.textContent).toBe("in in");
});
