import { effect, flush, signal } from "oriel";
import { element } from "oriel/element";
import { describe, expect, test } from "vitest";
import { connect, freshTag, parse } from "../test-support/elements.ts";
import { inDevelopment, mount, set, watchErrors, watchWarnings } from "../test-support/views.ts";

const Typed = element(
  {
    tag: "props-typed",
    props: {
      label: String,
      maxCount: { type: Number, value: 10 },
      open: Boolean,
      items: { type: Array, value: () => [] },
      config: Object,
      when: Date,
      anything: {},
      size: { type: String, values: ["small", "large"], value: "small" },
      renamed: { type: String, attr: "data-other" },
      secret: { type: String, attr: false },
      format: { type: Function, value: (n) => `#${n}` },
    },
  },
  ({ label, maxCount, format }) => (
    <p>
      {label} {format(maxCount)}
    </p>
  ),
);

describe("props", () => {
  test("attributes are in kebab case, and are converted by type", () => {
    const el = parse(
      `<props-typed label="a" max-count="3" open items="[1,2]" config='{"x":1}' anything="7" data-other="o" secret="s">`,
    );
    const { label, maxCount, open, items, config, anything, renamed, secret } = el;
    expect([label, maxCount, open, items, config]).toEqual(["a", 3, true, [1, 2], { x: 1 }]);
    expect([anything, renamed, secret]).toEqual(["7", "o", undefined]);
    expect(el.shadowRoot.textContent).toBe("a #3");
  });

  test("the view follows properties and attributes, and a removed attribute gives the default", async () => {
    const el = parse(`<props-typed label="a" max-count="3" open="false">`);
    const paragraph = el.shadowRoot.querySelector("p");
    expect(el.open).toBe(true);
    el.label = "b";
    el.removeAttribute("max-count");
    el.removeAttribute("open");
    await el.updated;
    expect([paragraph.textContent, el.open]).toEqual(["b #10", false]);
  });

  test("null and undefined give the default, but an untyped prop keeps null", () => {
    const el = new Typed({ maxCount: 1, anything: 1 });
    el.maxCount = el.anything = null;
    expect([el.maxCount, el.anything]).toEqual([10, null]);
  });

  test("a default that is a function is called for each instance", () => {
    expect(new Typed().items).toEqual([]);
    expect(new Typed().items).not.toBe(new Typed().items);
  });

  test.each([
    ["maxCount", 4, "5", "Number"],
    ["maxCount", 4, NaN, "Number"],
    ["label", "a", 1, "String"],
    ["open", true, "", "Boolean"],
    ["items", [1], {}, "Array"],
    ["config", {}, "{}", "Object"],
    ["when", new Date(), Object.create(null), "Date"],
    ["size", "large", "huge", "small | large"],
  ])("%s keeps %j when given %j, and says why", (name, good, bad, expected) => {
    const errors = watchErrors();
    const el = new Typed({ [name]: good });
    el[name] = bad;
    expect(el[name]).toBe(good);
    expect(errors.map(({ code }) => code)).toEqual(["bad-prop"]);
    for (const part of ["props-typed", name, expected]) expect(errors[0].message).toContain(part);
  });

  test.each([
    ["max-count", "many"],
    ["max-count", " "],
    ["items", "[1,"],
    ["items", "{}"],
    ["config", "3"],
  ])("the attribute %s=%j is refused", (name, text) => {
    const errors = watchErrors();
    const el = new Typed({ maxCount: 4, items: [1], config: { a: 1 } });
    el.setAttribute(name, text);
    expect([el.maxCount, el.items, el.config, errors.length]).toEqual([4, [1], { a: 1 }, 1]);
  });

  test("a property is live for an effect that reads it", () => {
    const el = new Typed();
    const seen = [];
    const stop = effect(() => seen.push(el.maxCount));
    el.maxCount++;
    el.maxCount++;
    flush();
    stop();
    expect(seen).toEqual([10, 12]);
  });

  test("properties set before the upgrade are taken over, and win over attributes", async () => {
    const tag = freshTag();
    const el = parse(`<${tag} count="1" label="a">`);
    el.count = 2;
    element({ tag, props: { count: Number, label: String } }, ({ label, count }) => [label, count]);
    expect([el.shadowRoot.textContent, Object.hasOwn(el, "count")]).toEqual(["a2", false]);
    el.setAttribute("count", "3");
    await el.updated;
    expect(el.shadowRoot.textContent).toBe("a3");
  });

  test("development says when a subclass's field hides a prop", () => {
    const warnings = watchWarnings();
    class Hiding extends Typed {
      label = "x";
    }
    customElements.define(freshTag(), Hiding);
    connect(new Hiding());
    expect(warnings.codes()).toEqual(inDevelopment("hidden-prop"));
  });
});

describe("reflect", () => {
  const Reflecting = element({
    tag: "props-reflecting",
    props: {
      count: { type: Number, value: 0, reflect: true },
      open: { type: Boolean, reflect: true },
      items: { type: Array, reflect: true },
    },
  });

  test("writes each change once, and does not parse it back", () => {
    const el = connect(new Reflecting());
    const observer = new MutationObserver(() => {});
    observer.observe(el, { attributes: true });
    const items = [1];
    Object.assign(el, { count: 2, open: true, items });
    expect(el.outerHTML).toBe(`<props-reflecting count="2" open="" items="[1]"></props-reflecting>`);
    expect(el.items).toBe(items);
    el.setAttribute("count", "7");
    expect([el.count, observer.takeRecords().length]).toEqual([7, 4]);
    Object.assign(el, { open: false, items: undefined });
    expect(el.getAttributeNames()).toEqual(["count"]);
  });

  test("writes nothing in a constructor, not even a subclass's", () => {
    const tag = freshTag();
    class Five extends Reflecting {
      constructor() {
        super();
        this.count = 5;
      }
    }
    customElements.define(tag, Five);
    const el = document.createElement(tag);
    expect([el instanceof Five, el.hasAttributes()]).toEqual([true, false]);
    expect(connect(el).getAttribute("count")).toBe("5");
  });
});

describe("events", () => {
  const Sender = element({
    tag: "props-sender",
    props: {
      plain: { type: Number, event: "plain-change" },
      loud: { type: Number, event: { type: "Loud", bubbles: true, composed: true, cancelable: true } },
    },
    events: { pick: { detail: String, bubbles: true, cancelable: true } },
  });
  const summary = ({ type, detail, bubbles, composed }) => [type, detail, bubbles, composed];

  test("a prop's event follows each change, with its options, but not the first value", () => {
    const heard = [];
    const hear = (event) => heard.push(summary(event));
    const el = connect(new Sender({ "onplain-change": hear, onLoud: hear, plain: 1 }));
    el.plain = 1;
    el.plain = 2;
    el.setAttribute("loud", "3");
    expect(heard).toEqual([
      ["plain-change", 2, false, false],
      ["Loud", 3, true, true],
    ]);
  });

  test("cancelling it takes the change back", () => {
    const el = connect(new Sender({ loud: 1, onLoud: (event) => event.preventDefault() }));
    el.loud = 2;
    expect(el.loud).toBe(1);
  });

  test("`emit` uses the declared options, and says whether it was cancelled", () => {
    const heard = [];
    const el = new Sender({ onpick: (event) => (heard.push(summary(event)), event.preventDefault()) });
    expect([el.emit("pick", "a"), heard]).toEqual([false, [["pick", "a", true, false]]]);
  });

  test("what a listener reads does not subscribe the effect that set the prop", () => {
    const [source, other] = [signal(1), signal(0)];
    let runs = 0;
    mount(() => <Sender plain={(runs++, source.value)} onplain-change={() => other.value} />);
    const el = connect(new Sender({ "onplain-change": () => other.value }));
    const stop = effect(() => (runs++, (el.plain = source.value)));
    set(source, 2);
    set(other, 1);
    stop();
    expect(runs).toBe(4);
  });
});
