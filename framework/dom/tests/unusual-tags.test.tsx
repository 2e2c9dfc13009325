import { render, signal } from "oriel";
import { element } from "oriel/element";
import { html } from "oriel/html";
import { describe, expect, onTestFinished, test, vi } from "vitest";
import { server } from "vitest/browser";
import { container, mount, nextTask, set, watchWarnings } from "../../test-support/views.ts";

/** Someone else's element: plain accessors, no look for early properties, no reflection. Gives what they are set to. */
function defineForeign(tag, ...names) {
  const log = [];
  class Foreign extends HTMLElement {
    held = {};
  }
  for (const name of names) {
    Object.defineProperty(Foreign.prototype, name, {
      get() {
        return this.held[name];
      },
      set(value) {
        this.held[name] = value;
        log.push(value);
      },
    });
  }
  customElements.define(tag, Foreign);
  return log;
}

describe("a name that starts with `on`", () => {
  const User = element(
    {
      tag: "on-user",
      props: { on: Boolean, online: Boolean, onset: Number, onLabel: String, onPick: Function },
    },
    ({ on, online, onset, onLabel, onPick }) => <b>{[on, online, onset, onLabel, onPick?.()].join()}</b>,
  );
  const shown = (root) => [...root.children].map((el) => el.shadowRoot.querySelector("b").textContent);

  test("is a prop where it is declared: on the tag, on the class and in a spread", () => {
    const [warnings, online] = [watchWarnings(), signal(true)];
    const root = mount(() => [
      <on-user on online={online.value} onset="3" onLabel="a" onPick={() => "p"} />,
      <User online={online.value} onset={4} />,
      <on-user {...{ online: online.value }} />,
    ]);
    expect(shown(root)).toEqual(["true,true,3,a,p", "false,true,4,,", "false,true,,,"]);
    set(online, false);
    expect(shown(root)).toEqual(["true,false,3,a,p", "false,false,4,,", "false,false,,,"]);
    expect([root.querySelector("[online]"), warnings.codes()]).toEqual([null, []]);
  });

  test("is a prop in `html` too", () => {
    const root = mount(() => html`<on-user on online=${signal(true)} onset="3"></on-user>`);
    expect(shown(root)).toEqual(["true,true,3,,"]);
  });

  test("waits for a late definition, and a function listens meanwhile and after", async () => {
    const [warnings, heard] = [watchWarnings(), []];
    const el = mount(() => <on-late online={1} onping={() => heard.push("ping")} />).firstChild;
    el.dispatchEvent(new Event("ping"));
    const log = defineForeign("on-late", "online", "onping");
    await nextTask();
    el.dispatchEvent(new Event("ping"));
    expect([log, heard, warnings.codes()]).toEqual([[1], ["ping", "ping"], []]);
  });

  test("never puts text where a browser would run it", () => {
    const [warnings, text] = [watchWarnings(), "code()"];
    const el = mount(() => <on-user onclick={text} onfocusin={text} />).firstChild;
    expect([el.hasAttribute("onclick"), el.hasAttribute("onfocusin")]).toEqual([false, false]);
    expect(warnings.codes()).toEqual(["bad-listener", "bad-listener"]);
  });
});

describe("a late definition", () => {
  test("gets `prop:` through its setter, then and later", async () => {
    const data = signal(1);
    mount(() => <late-forced prop:data={data.value} />);
    const log = defineForeign("late-forced", "data");
    await nextTask();
    set(data, 2);
    expect(log).toEqual([1, 2]);
  });

  test("gets a value that changes just after it", async () => {
    const data = signal([1]);
    mount(() => <late-racing data={data.value} />);
    const log = defineForeign("late-racing", "data");
    set(data, [2]);
    await nextTask();
    expect(log).toEqual([[2]]);
  });

  test("gets `bind:value` and `bind:checked` through its setters", async () => {
    const [text, checked] = [signal("a"), signal(true)];
    mount(() => [<late-bound bind:value={text} />, <late-bound {...{ "bind:checked": checked }} />]);
    const log = defineForeign("late-bound", "value", "checked");
    await nextTask();
    set(text, "b");
    expect(log).toEqual(["a", true, "b"]);
  });

  test("is left no attribute that stood in for a property", async () => {
    const open = signal(true);
    const el = mount(() => <late-open open={open.value} tone={`${open.value}`} />).firstChild;
    defineForeign("late-open", "open");
    await nextTask();
    set(open, false);
    expect([el.open, el.hasAttribute("open"), el.getAttribute("tone")]).toEqual([false, false, "false"]);
  });

  test("of ours keeps that attribute current, with one event for a change", async () => {
    const [count, heard] = [signal(1), []];
    const el = mount(() => (
      <late-ours count={count.value} oncounted={(event) => heard.push(event.detail)} />
    )).firstChild;
    element({ tag: "late-ours", props: { count: { type: Number, event: "counted" } } });
    await nextTask();
    set(count, 2);
    expect([el.count, el.getAttribute("count"), heard]).toEqual([2, "2", [2]]);
  });

  test("serves an element that is upgraded only when it is inserted", async () => {
    const show = signal(false);
    function Panel() {
      const chart = <late-unshown data={[1]} />;
      return <div>{show.value && chart}</div>;
    }
    mount(() => <Panel />);
    // WebKit does this by itself.
    if (server.browser !== "webkit") vi.spyOn(customElements, "upgrade").mockImplementation(() => {});
    const log = defineForeign("late-unshown", "data");
    await nextTask();
    set(show, true);
    await nextTask();
    expect(log).toEqual([[1]]);
  });
});

test("`<host className>` adds to the classes that the element's user has set", () => {
  const own = signal("a");
  element({ tag: "host-classes" }, () => <host {...{ className: own.value }} />);
  const el = mount(() => <host-classes class="given" />).firstChild;
  expect(el.className).toBe("given a");
  set(own, "b");
  expect(el.className).toBe("given b");
});

test("MathML's rarer tags, and an annotation that is not HTML, are MathML", () => {
  const Mark = () => <malignmark />;
  const root = mount(() => (
    <math>
      <mi>
        <mglyph />
        <Mark />
      </mi>
      <annotation-xml encoding="MathML-Content">
        <ci />
      </annotation-xml>
    </math>
  ));
  const namespaces = new Set([...root.querySelectorAll("*")].map((one) => one.namespaceURI));
  expect([...namespaces]).toEqual(["http://www.w3.org/1998/Math/MathML"]);
});

test("a browser builds nothing that is in a noscript, so nothing there loads", () => {
  const [root, built, Tag] = [container(), [], "noscript"];
  function Pixel() {
    built.push("pixel");
    return <img src="/pixel.gif" />;
  }
  const view = () => [
    <div>
      <noscript>
        <img src="/pixel.gif" />
        <Pixel />
      </noscript>
    </div>,
    <noscript {...{ children: <Pixel /> }} />,
    <Tag>
      <Pixel />
    </Tag>,
    html`<noscript><${Pixel} /></noscript>`,
  ];
  onTestFinished(render(view, root));
  const contents = [...root.querySelectorAll("noscript")].map((one) => one.innerHTML);
  expect([contents, built]).toEqual([["", "", "", ""], []]);
});
