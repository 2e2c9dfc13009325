import { effect, flush, onCleanup, onMount, Portal, signal } from "oriel";
import { css, element } from "oriel/element";
import { store } from "oriel/store";
import { describe, expect, test } from "vitest";
import { connect, freshTag, parse } from "../test-support/elements.ts";
import { container, isCollected, mount, nextTask, set, watchErrors } from "../test-support/views.ts";

const shared = signal(0);

function logged() {
  const log = [];
  const Logged = element({ tag: freshTag(), props: { label: String } }, ({ label }) => {
    log.push("body");
    onMount(() => void log.push("mount"));
    onCleanup(() => log.push("cleanup"));
    return <input placeholder={label} data-shared={shared.value} />;
  });
  return { log, Logged };
}

describe("life cycle", () => {
  test("moving an element keeps its state", async () => {
    const { log, Logged } = logged();
    const el = connect(new Logged());
    await el.mounted;
    el.shadowRoot.querySelector("input").value = "typed";
    el.remove();
    connect(el);
    await nextTask();
    expect([log, el.shadowRoot.querySelector("input").value]).toEqual([["body", "mount"], "typed"]);
  });

  test("removal cleans up, and putting it back renders it once, with the props it has then", async () => {
    const { log, Logged } = logged();
    const el = new Logged();
    const { mounted, unmounted } = el;
    connect(el);
    await mounted;
    expect(log).toEqual(["body", "mount"]);
    el.remove();
    await unmounted;
    expect([log.at(-1), el.shadowRoot.childNodes.length]).toEqual(["cleanup", 0]);

    const again = el.mounted.then(() => log.push("mounted again"));
    el.label = "new";
    await el.updated;
    connect(el);
    el.unmounted.then(() => log.push("too early"));
    await again;
    expect(log.slice(3)).toEqual(["body", "mount", "mounted again"]);
    expect([...el.shadowRoot.children].map((input) => input.placeholder)).toEqual(["new"]);
  });

  test("a removed element can be collected, though it read a lasting signal", async () => {
    const { Logged } = logged();
    // In Firefox a WeakRef can itself keep an element alive, so this points to something that only the element holds.
    const reference = (() => {
      const el = connect(new Logged());
      el.remove();
      return new WeakRef((el.held = {}));
    })();
    expect(await isCollected(reference)).toBe(true);
  });

  test("the effect that connects an element neither owns nor tracks its view", () => {
    const inner = signal(0);
    const Reader = element(
      { tag: freshTag(), props: { n: { value: () => inner.value } } },
      () => inner.value,
    );
    let el;
    let runs = 0;
    const stop = effect(() => (runs++, (el = connect(new Reader()))));
    set(inner, 1);
    stop();
    set(inner, 2);
    expect([runs, el.shadowRoot.textContent]).toEqual([1, "2"]);
  });

  test("an error in a binding is reported, and stops nothing else", () => {
    const errors = watchErrors();
    const Fragile = element({ tag: freshTag(), props: { item: Object } }, ({ item }) => item.name.trim());
    const el = connect(new Fragile({ item: { name: "a" } }));
    el.item = {};
    flush();
    el.item = { name: "b" };
    flush();
    expect([errors.length, el.shadowRoot.textContent]).toEqual([1, "b"]);
  });
});

const red = css`
  p {
    color: rgb(${255}, 0, 0);
  }
`;
const wide = css("p { width: 50px }");

describe("styles and slots", () => {
  test("instances share their stylesheets, given singly or in lists", () => {
    const One = element({ tag: freshTag(), styles: red }, () => <p />);
    const Two = element({ tag: freshTag(), styles: [red, [wide]] }, () => <p />);
    const [one, two] = [connect(new One()), connect(new Two())];
    const { color, width } = getComputedStyle(two.shadowRoot.querySelector("p"));
    expect([color, width]).toEqual(["rgb(255, 0, 0)", "50px"]);
    expect(one.shadowRoot.adoptedStyleSheets[0]).toBe(two.shadowRoot.adoptedStyleSheets[0]);
  });

  test("`css` nests, keeps escapes, and refuses text in a hole", () => {
    // prettier-ignore
    expect(css`${wide} i::after { content: "\2014" }`.cssRules[1].style.content).toBe('"—"');
    // prettier-ignore
    expect(() => css`p { color: ${"red } * { display: none"} }`).toThrow("unsafe-css");
  });

  test("named and default slots take the element's children", () => {
    const tag = freshTag();
    element({ tag }, () => (
      <>
        <slot name="title" />
        <slot />
      </>
    ));
    const el = parse(`<${tag}><i>body</i><b slot="title">title</b></${tag}>`);
    const slots = [...el.shadowRoot.querySelectorAll("slot")];
    expect(slots.map((slot) => slot.assignedElements()[0].textContent)).toEqual(["title", "body"]);
  });

  test("`shadow: false` renders after the element's children, with its styles in the tree around it", async () => {
    const Light = element({ tag: freshTag(), shadow: false, styles: wide }, () => <p>view</p>);
    const tree = container().attachShadow({ mode: "open" });
    const el = new Light();
    el.append("own ");
    tree.append(el, new Light());
    expect([el.shadowRoot, el.textContent, tree.adoptedStyleSheets.length]).toEqual([null, "own view", 1]);
    expect(el.querySelector("p").offsetWidth).toBe(50);
    el.remove();
    await el.unmounted;
    expect(el.textContent).toBe("own ");
  });

  test("a closed shadow root works, also the second time", async () => {
    const Closed = element({ tag: freshTag(), shadow: { mode: "closed" }, styles: wide }, () => <p>a</p>);
    const el = connect(new Closed());
    el.remove();
    await el.unmounted;
    expect([connect(el).shadowRoot, el.parentNode.offsetHeight > 0]).toEqual([null, true]);
  });

  test("a portal to the host renders into the light DOM and the shadow root at once", async () => {
    const Both = element({ tag: freshTag(), props: { name: String } }, ({ name }, host) => (
      <label>
        {name}
        <slot />
        <Portal target={host}>
          <input name={name} />
        </Portal>
      </label>
    ));
    const el = connect(new Both({ name: "a" }));
    el.name = "b";
    await el.updated;
    expect([el.shadowRoot.textContent, el.innerHTML]).toEqual(["b", `<input name="b">`]);
    el.remove();
    await el.unmounted;
    expect(el.childNodes.length).toBe(0);
  });
});

describe("<host>", () => {
  const Toggle = element({ tag: freshTag(), props: { on: Boolean } }, ({ on }, host) => (
    <host
      role="switch"
      aria-checked={on}
      class={{ on, off: !on }}
      onclick={() => (host.on = !on)}
      turnOff={() => (host.on = false)}
      focus={() => "own focus"}
    >
      <b>{on ? "on" : "off"}</b>
    </host>
  ));

  test("sets attributes, listeners and methods on the element, beside its user's classes", async () => {
    const el = mount(() => <Toggle class="mine" />).firstChild;
    el.click();
    await el.updated;
    expect([el.role, el.ariaChecked, el.className]).toEqual(["switch", "true", "mine on"]);
    expect([el.shadowRoot.innerHTML, el.focus()]).toEqual(["<b>on</b>", "own focus"]);
    el.turnOff();
    await el.updated;
    expect(el.className).toBe("mine off");
  });

  test("its listeners end with the view, so they are never doubled", async () => {
    const el = connect(new Toggle());
    el.remove();
    await el.unmounted;
    connect(el).click();
    expect(el.on).toBe(true);
  });

  test("is an error outside an element", () => {
    expect(() => mount(() => <host />)).toThrow("no-host");
  });
});

describe("base", () => {
  const Base = element(
    { props: { a: { type: Number, value: 1 } }, styles: red, events: { ping: { bubbles: true } } },
    ({ a }) => <p>base {a}</p>,
  );

  test("inherits props, styles, events and, if there is no other, the view", () => {
    const [tag, other] = [freshTag(), freshTag()];
    element({ tag, base: Base, props: { b: Number }, styles: wide }, ({ a, b }) => <p>{a + b}</p>);
    element({ tag: other, base: Base, props: { a: { type: Number, value: 9 } } });
    const el = parse(`<${tag} a="2" b="3">`);
    let bubbled = false;
    el.parentNode.addEventListener("ping", () => (bubbled = true));
    el.emit("ping");
    expect([el instanceof Base, el.shadowRoot.innerHTML, bubbled]).toEqual([true, "<p>5</p>", true]);
    expect([...el.shadowRoot.adoptedStyleSheets]).toEqual([red, wide]);
    expect(parse(`<${other}>`).shadowRoot.textContent).toBe("base 9");
  });

  test("a plain class keeps its members, callbacks, attributes and shadow root", () => {
    const log = [];
    class Plain extends HTMLElement {
      static observedAttributes = ["old"];
      greeting = "hello";
      constructor() {
        super();
        this.attachShadow({ mode: "open" }).append("plain ");
      }
      connectedCallback() {
        log.push("connected");
      }
      disconnectedCallback() {
        log.push("disconnected");
      }
      attributeChangedCallback(name) {
        log.push(name);
      }
    }
    const tag = freshTag();
    element({ tag, base: Plain, props: { n: Number } }, ({ n }, host) => [host.greeting, n]);
    const el = parse(`<${tag} old n="1">`);
    expect(el.shadowRoot.textContent).toBe("plain hello1");
    el.remove();
    expect(log).toEqual(["old", "n", "connected", "disconnected"]);
  });

  test("the result can be subclassed", async () => {
    class Stepper extends Base {
      step() {
        this.a++;
      }
    }
    const tag = freshTag();
    customElements.define(tag, Stepper);
    const el = parse(`<${tag} a="4">`);
    el.step();
    await el.updated;
    expect(el.shadowRoot.textContent).toBe("base 5");
  });
});

test("a store works inside elements, and is shared between them", async () => {
  const basket = store("element-basket", { state: { n: 0 }, actions: { add: (state) => void state.n++ } });
  const Basket = element({ tag: freshTag() }, () => <b onclick={() => basket.add()}>{basket.n}</b>);
  const [first, second] = [connect(new Basket()), connect(new Basket())];
  first.shadowRoot.firstChild.click();
  await second.updated;
  expect(second.shadowRoot.textContent).toBe("1");
});
