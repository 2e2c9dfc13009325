import { lazy, resolveWith, signal } from "oriel";
import { expect, onTestFinished, test, vi } from "vitest";
import { later, mount, nextTask, set, watchErrors } from "../../test-support/views.ts";

const Greeting = ({ name }) => <p>Hello {name}</p>;

test("it loads once, passes live props, and needs no wait the second time", async () => {
  const [name, code] = [signal("a"), later()];
  const load = vi.fn(() => code.promise);
  const Lazy = lazy(load);
  const root = mount(() => [<Lazy name={name.value} $fallback="wait" />, <Lazy name="x" />]);
  expect(root.textContent).toBe("wait");
  await code.resolve({ default: Greeting });
  const first = root.firstChild;
  set(name, "b");
  expect([root.textContent, root.firstChild === first]).toEqual(["Hello bHello x", true]);
  expect([mount(() => <Lazy name="c" />).textContent, load.mock.calls.length]).toEqual(["Hello c", 1]);
});

test("a lazy async component is ready when it is, and hands on what it resolves with", async () => {
  const [data, then] = [later(), vi.fn()];
  async function Page() {
    resolveWith(await data.promise);
    return "page";
  }
  const Lazy = lazy(async () => Page);
  const root = mount(() => <Lazy $fallback="wait" $then={then} />);
  await nextTask();
  expect(root.textContent).toBe("wait");
  await data.resolve(7);
  expect([root.textContent, then.mock.calls]).toEqual(["page", [[7]]]);
});

test("a failed import is not remembered", async () => {
  const load = vi.fn().mockRejectedValueOnce(new Error("offline")).mockResolvedValue({ default: Greeting });
  const Lazy = lazy(load);
  const root = mount(() => (
    <Lazy name="a" $catch={(error, retry) => <button onclick={retry}>{error.message}</button>} />
  ));
  await nextTask();
  expect(root.textContent).toBe("offline");
  root.firstChild.click();
  await nextTask();
  expect(root.textContent).toBe("Hello a");
});

test("a module with no component is an error that says so", async () => {
  const errors = watchErrors();
  const Lazy = lazy(async () => ({ Greeting }));
  mount(() => <Lazy />);
  await nextTask();
  expect(errors).toMatchObject([{ code: "lazy-no-component" }]);
});

test('$defer="idle" fetches no code until the browser is idle', async () => {
  let becomeIdle;
  vi.stubGlobal("requestIdleCallback", (callback) => (becomeIdle = callback));
  vi.stubGlobal("cancelIdleCallback", () => {});
  const load = vi.fn(async () => Greeting);
  const Lazy = lazy(load);
  const root = mount(() => <Lazy name="a" $defer="idle" $fallback="wait" />);
  await nextTask();
  expect([root.textContent, load.mock.calls.length]).toEqual(["wait", 0]);
  becomeIdle();
  await nextTask();
  expect(root.textContent).toBe("Hello a");
});

test('$defer="idle" works without requestIdleCallback', async () => {
  const native = window.requestIdleCallback;
  delete window.requestIdleCallback;
  if (native) onTestFinished(() => void (window.requestIdleCallback = native));
  const root = mount(() => <p $defer="idle">view</p>);
  expect(root.textContent).toBe("");
  await expect.poll(() => root.textContent).toBe("view");
});

test.each([
  ["no fallback", undefined],
  ["text as its fallback", "wait"],
  ["an element as its fallback", () => <p>wait</p>],
])('$defer="visible" with %s fetches no code until it is scrolled to', async (_, fallback) => {
  const load = vi.fn(async () => Greeting);
  const Lazy = lazy(load);
  const { firstChild: scroller } = mount(() => (
    <div style="height: 50px; overflow: auto">
      <div style="height: 5000px" />
      <Lazy name="a" $defer="visible" $fallback={fallback} />
    </div>
  ));
  // Observers report in the order of their making, so by this one's turn the other has had its say.
  await new Promise((resolve) => new IntersectionObserver(resolve).observe(scroller));
  await nextTask();
  expect(load).not.toHaveBeenCalled();
  scroller.scrollTop = 5000;
  await expect.poll(() => scroller.textContent).toBe("Hello a");
  expect(scroller.children).toHaveLength(2);
});
