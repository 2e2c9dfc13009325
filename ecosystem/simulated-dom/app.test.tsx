import { app, boot, flush, Head, lazy, onMount, Portal, render, resource, signal } from "oriel";
import { css, element } from "oriel/element";
import { Link, navigate, Route, Router } from "oriel/router";
import { persist, store } from "oriel/store";
import { expect, mount, settled, test } from "oriel/testing";
import { afterEach, beforeEach, vi } from "vitest";

beforeEach(() => {
  history.replaceState(null, "", "/");
  for (const level of ["warn", "error"] as const) vi.spyOn(console, level).mockClear();
});
afterEach(() => {
  expect(console.warn).not.toHaveBeenCalled();
  expect(console.error).not.toHaveBeenCalled();
});

async function Late({ text }: { text: string }) {
  await new Promise((resolve) => setTimeout(resolve));
  return <b>{text}</b>;
}

test("a form, a keyed list, classes and styles follow their state", async () => {
  const names = signal(["a", "b"]);
  const draft = signal("");
  const order = signal("last");
  const add = () => (names.value = [draft.value, ...names.value.toReversed()]);
  const view = mount(() => (
    <div class={{ long: names.value.length > 2 }} style={{ order: names.value.length }}>
      <input bind:value={draft} />
      <select bind:value={order}>
        <option value="first">First</option>
        <option value="last">Last</option>
      </select>
      <button onclick={add} />
      <ul>
        {names.value.map((name) => (
          <li key={name}>{name}</li>
        ))}
      </ul>
    </div>
  ));
  const input = view.querySelector("input")!;
  input.value = "c";
  input.dispatchEvent(new Event("input"));
  view.querySelector("button")!.click();
  await settled();
  expect(view.querySelector("ul")!.textContent).toBe("cba");
  expect(view.querySelector("select")!.value).toBe("last");
  expect(view.querySelector<HTMLElement>(".long")!.style.order).toBe("3");
});

test("a plain element with a fallback shows its content when that is ready", async () => {
  const view = mount(() => (
    <div $fallback="Wait">
      <Late text="Ready" $await />
    </div>
  ));
  expect(view.textContent).toBe("Wait");
  await settled({ timeout: 1000 });
  expect(view.textContent).toBe("Ready");
});

test("an element with nothing to load does not hold its gate, and an image does until its event", async () => {
  let image!: HTMLImageElement;
  const view = mount(() => (
    <>
      <img $fallback="Never" />
      <img src="/photo.png" $fallback="Loading" ref={(made) => (image = made)} />
    </>
  ));
  flush();
  expect(view.textContent).toBe("Loading");
  image.dispatchEvent(new Event("load"));
  await settled({ timeout: 1000 });
  expect(view.querySelectorAll("img")).toHaveLength(2);
});

test("a resource, a lazy component, a portal, a head and onMount work in a booted app", async () => {
  const mounted = vi.fn();
  const Lazy = lazy(async () => ({ default: () => <i>lazy</i> }));
  function Root() {
    const user = resource(async () => "Ada");
    onMount(mounted);
    return (
      <main>
        <Head>
          <title>Hello</title>
        </Head>
        {user.value} <Lazy />
        <Portal>!</Portal>
      </main>
    );
  }
  const { dispose } = await boot(app(Root));
  await settled();
  expect(document.querySelector("main")!.textContent).toBe("Ada lazy");
  expect(document.body.textContent).toContain("!");
  expect(document.title).toBe("Hello");
  expect(mounted).toHaveBeenCalledOnce();
  dispose();
});

test("onMount waits until a detached container is in the document", async () => {
  const mounted = vi.fn();
  const container = document.createElement("div");
  const dispose = render(() => void onMount(mounted), container);
  await settled();
  expect(mounted).not.toHaveBeenCalled();
  mount(() => container);
  await expect.poll(() => mounted).toHaveBeenCalledOnce();
  dispose();
});

test.for([
  ["no styles", { tag: "x-plain" }],
  ["styles", { tag: "x-styled", styles: css("b { color: red }") }],
  ["styles and no shadow root", { tag: "x-light", styles: css("b { color: red }"), shadow: false }],
] as const)("an element with %s renders, and follows its props", async ([, options]) => {
  const Counter = element({ ...options, props: { count: Number } }, ({ count }) => <b>{count}</b>);
  const count = signal(1);
  const host = mount(() => <Counter count={count.value} />).firstElementChild!;
  count.value++;
  await settled();
  expect((host.shadowRoot ?? host).querySelector("b")!.textContent).toBe("2");
});

test("a fallback waits for an element's late definition, and then for its view", async () => {
  const view = mount(() => <x-late text={String(1)} $fallback="Wait" />);
  flush();
  expect(view.textContent).toBe("Wait");
  element({ tag: "x-late", props: { text: String } }, async ({ text }) => <b>{await text}</b>);
  await settled({ timeout: 1000 });
  expect(view.querySelector("x-late")!.shadowRoot!.textContent).toBe("1");
});

test("the router follows links, fragments and the history", async () => {
  const view = mount(() => (
    <Router viewTransitions>
      <Route path="/" component={() => <Link to="/notes/7">Open</Link>} />
      <Route path="/notes/:id" title="Note" component={({ params }) => <h1 id="top">{params.id}</h1>} />
    </Router>
  ));
  await settled();
  view.querySelector("a")!.click();
  await settled();
  expect([location.pathname, document.title, view.textContent]).toEqual(["/notes/7", "Note", "7"]);
  history.back();
  await expect.poll(() => view.textContent).toBe("Open");
  await navigate("/notes/8#top");
  await navigate("/notes/9#nowhere");
  expect(view.textContent).toBe("9");
});

const counter = store("counter", { state: { count: 0 }, actions: { add: (state) => void state.count++ } });
const saved = persist(counter, { version: 1 });

test.for([1, 2])("a persisted store starts afresh in test %i", async () => {
  const view = mount(() => <p>{counter.count}</p>);
  counter.add();
  await saved.flush();
  await settled();
  expect(view.textContent).toBe("1");
});
