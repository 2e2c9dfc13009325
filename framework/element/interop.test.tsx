import { html, LitElement } from "lit";
import { signal } from "oriel";
import { element } from "oriel/element";
import { createElement } from "react";
import { flushSync } from "react-dom";
import { createRoot } from "react-dom/client";
import { describe, expect, test } from "vitest";
import { createApp, nextTick, ref } from "vue/dist/vue.esm-browser.prod.js";
import { container, isCollected, mount, nextTask, set, watchErrors } from "../test-support/views.ts";

describe("other people's elements in our templates", () => {
  class Foreign extends LitElement {
    static properties = { items: {}, user: {}, pageSize: {}, open: { type: Boolean } };
    render = () => html`<b>${this.items?.length}</b><slot></slot>`;
  }
  customElements.define("foreign-lit", Foreign);

  test("get objects, arrays and camelCase names as properties", () => {
    const [items, user, open] = [signal([1]), { name: "a" }, signal(true)];
    const el = mount(() => (
      <foreign-lit items={items.value} user={user} pageSize="10" open={open.value} tone="calm" />
    )).firstChild;
    set(items, [1, 2]);
    set(open, false);
    expect([el.items, el.user, el.pageSize, el.open]).toEqual([[1, 2], user, "10", false]);
    expect(el.getAttributeNames()).toEqual(["tone"]);
  });

  test("send events in any letter case", () => {
    const heard = [];
    const hear = (event) => heard.push(event.type);
    const el = mount(() => (
      <foreign-lit onlower={hear} onkebab-case={hear} oncamelCase={hear} onPascalCase={hear} onCAPS={hear} />
    )).firstChild;
    const names = ["lower", "kebab-case", "camelCase", "PascalCase", "CAPS"];
    for (const name of [...names, "caps"]) el.dispatchEvent(new Event(name));
    expect(heard).toEqual(names);
  });

  test("keep live children beside their shadow root", async () => {
    const more = signal(false);
    const el = mount(() => <foreign-lit items={[1]}>a{more.value && <i>b</i>}</foreign-lit>).firstChild;
    await el.updateComplete;
    set(more, true);
    expect([el.innerHTML, el.shadowRoot.textContent]).toEqual(["a<i>b</i>", "1"]);
  });

  test("get their latest values when the definition loads late, whatever it does with early ones", async () => {
    const count = signal(1);
    const el = mount(() => (
      <foreign-late items={[1]} config={{ a: 1 }} count={count.value} enabled={!count.value} />
    )).firstChild;
    set(count, 2);
    const given = [];
    customElements.define(
      "foreign-late",
      class extends HTMLElement {
        items = [];
        count = 0;
        enabled = true;
        set config(value) {
          given.push(value);
        }
      },
    );
    await nextTask();
    expect([el.items, el.count, el.enabled, given]).toEqual([[1], 2, false, [{ a: 1 }]]);
  });

  test("are not kept alive by a definition that never comes", async () => {
    let reference;
    const shown = signal(true);
    const Inner = () => <foreign-never items={[1]} ref={(el) => void (reference = new WeakRef(el))} />;
    mount(() => <p>{shown.value && <Inner />}</p>);
    set(shown, false);
    expect(await isCollected(reference)).toBe(true);
  });
});

element(
  {
    tag: "our-picker",
    props: { items: Array, maxCount: { type: Number, value: 9 }, open: Boolean },
    events: { "item-picked": { detail: String } },
  },
  ({ items, maxCount, open }, host) => (
    <p data-open={open}>
      <slot name="title" />
      {items?.slice(0, maxCount).map((item) => (
        <button key={item} onclick={() => host.emit("item-picked", item)}>
          {item}
        </button>
      ))}
    </p>
  ),
);

async function stateOf(el) {
  await el.updated;
  const paragraph = el.shadowRoot.firstChild;
  return [paragraph.textContent, paragraph.dataset.open, paragraph.firstChild.assignedNodes()[0].textContent];
}

describe("our elements", () => {
  test("work in React 19", async () => {
    const errors = watchErrors();
    const target = container();
    const root = createRoot(target);
    const show = (props, title) =>
      flushSync(() =>
        root.render(createElement("our-picker", props, createElement("b", { slot: "title" }, title))),
      );
    const pick = (event) => show({ items: ["x", "y"] }, event.detail);
    show({ items: ["a", "b", "c"], maxCount: 2, open: true, "onitem-picked": pick }, "none");
    const el = target.firstChild;
    expect(await stateOf(el)).toEqual(["ab", "true", "none"]);
    el.shadowRoot.querySelector("button").click();
    expect([await stateOf(el), el.maxCount]).toEqual([["xy", "false", "a"], 9]);
    root.unmount();
    await el.unmounted;
    expect(errors).toEqual([]);
  });

  test("work in Vue 3", async () => {
    const errors = watchErrors();
    const target = container();
    const app = createApp({
      setup: () => ({ picked: ref("none") }),
      template: `<our-picker :items="['a', picked, 'c']" :max-count="2" open @item-picked="picked = $event.detail + '!'">
        <b slot="title">{{ picked }}</b>
      </our-picker>`,
    });
    app.config.compilerOptions.isCustomElement = (tag) => tag.startsWith("our-");
    app.mount(target);
    const el = target.firstChild;
    expect(await stateOf(el)).toEqual(["anone", "true", "none"]);
    el.shadowRoot.querySelector("button").click();
    await nextTick();
    expect(await stateOf(el)).toEqual(["aa!", "true", "a!"]);
    app.unmount();
    await el.unmounted;
    expect(errors).toEqual([]);
  });
});
