import { abortSignal, consume, createContext, onCleanup, onMount, provide, resolveWith, signal } from "oriel";
import { element } from "oriel/element";
import { describe, expect, test } from "vitest";
import { connect, freshTag } from "../test-support/elements.ts";
import { later, mount, nextTask, set } from "../test-support/views.ts";

describe("an async view", () => {
  test("is shown when ready, restarts on a change, and `mounted` and `updated` wait for it", async () => {
    const loads = { 1: later(), 2: later() };
    const log = [];
    const User = element({ tag: freshTag(), props: { id: String } }, async ({ id }) => {
      const name = await loads[id].promise;
      return (
        <b>
          {id} {name}
        </b>
      );
    });
    const el = connect(new User({ id: "1" }));
    el.mounted.then(() => log.push(el.shadowRoot.textContent));
    await nextTask();
    await loads[1].resolve("one");
    el.id = "2";
    el.updated.then(() => log.push(el.shadowRoot.textContent));
    await nextTask();
    expect([el.shadowRoot.textContent, log]).toEqual(["1 one", ["1 one"]]);
    await loads[2].resolve("two");
    expect(log).toEqual(["1 one", "2 two"]);
  });

  test("is aborted when the element is removed", async () => {
    let aborted;
    const Slow = element({ tag: freshTag() }, async () => {
      aborted = abortSignal();
      await later().promise;
    });
    const el = connect(new Slow());
    el.remove();
    await el.unmounted;
    expect(aborted.aborted).toBe(true);
  });

  test("needs no compiler", async () => {
    const view = async (props, host) => `${props.n} ${await Promise.resolve(host.isConnected)}`;
    const el = connect(new (element({ tag: freshTag(), props: { n: Number } }, view))({ n: 1 }));
    await el.mounted;
    el.n = 2;
    await el.updated;
    expect(el.shadowRoot.textContent).toBe("2 true");
  });
});

describe("flags on an element", () => {
  test("`$await` holds the gate; the view starts once, with this place's context, and ends with the tag", async () => {
    const Theme = createContext("none");
    const [load, shown, log] = [later(), signal(true), []];
    const Card = element({ tag: freshTag() }, async (_, host) => {
      log.push(consume(Theme).value);
      onMount(() => void log.push(`mount ${host.isConnected}`));
      onCleanup(() => log.push("cleanup"));
      resolveWith(await load.promise);
      return "card";
    });
    function Page() {
      provide(Theme, "dark");
      return (
        <section $fallback="wait">
          {shown.value && <Card $await $then={(value) => log.push(value)} />}
        </section>
      );
    }
    const root = mount(() => <Page />);
    await nextTask();
    expect(root.innerHTML).toBe("wait");
    await load.resolve("result");
    expect(root.querySelector("section > *").shadowRoot.textContent).toBe("card");
    set(shown, false);
    expect(log.toSorted()).toEqual(["cleanup", "dark", "mount true", "result"]);
  });

  test("`$catch` takes a rejection, and retries", async () => {
    let attempts = 0;
    const Flaky = element({ tag: freshTag() }, async () => {
      if (!attempts++) throw new Error("no");
      return "yes";
    });
    const root = mount(() => <Flaky $catch={(error, retry) => <a onclick={retry}>{error.message}</a>} />);
    await nextTask();
    expect([root.textContent, attempts]).toEqual(["no", 1]);
    root.querySelector("a").click();
    await nextTask();
    expect([root.firstElementChild.shadowRoot.textContent, attempts]).toEqual(["yes", 2]);
  });

  test("`$catch` takes a throw in a view that is not async", () => {
    const Broken = element({ tag: freshTag() }, () => {
      throw new Error("broken");
    });
    expect(mount(() => <Broken $catch={(error) => error.message} />).innerHTML).toBe("broken");
  });

  test("`$fallback` waits for a definition that loads late, and then for its view", async () => {
    const load = later();
    const root = mount(() => <late-async n={1} $fallback="wait" />);
    element({ tag: "late-async", props: { n: Number } }, async ({ n }) => n + (await load.promise));
    await nextTask();
    expect(root.innerHTML).toBe("wait");
    await load.resolve(2);
    expect(root.firstElementChild.shadowRoot.textContent).toBe("3");
  });
});
