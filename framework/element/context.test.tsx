import { ContextConsumer, ContextProvider, createContext as createLitContext } from "@lit/context";
import { html, LitElement } from "lit";
import { computed, consume, createContext, flush, provide, signal } from "oriel";
import { element } from "oriel/element";
import { describe, expect, test } from "vitest";
import { freshTag, parse } from "../test-support/elements.ts";
import { mount, nextTask, set } from "../test-support/views.ts";

const litTheme = createLitContext("theme");
const Theme = createContext("default", litTheme);

function Show() {
  const theme = consume(Theme);
  return <i>{theme.value}</i>;
}
function Provider({ theme, children }) {
  provide(Theme, theme);
  return children;
}
const defineProvider = (tag, options = {}) =>
  element({ tag, props: { theme: String }, ...options }, ({ theme }) => {
    provide(
      Theme,
      computed(() => theme),
    );
    return options.slotless ? <p /> : <slot />;
  });

const defineLitProvider = (tag) =>
  customElements.define(
    tag,
    class extends LitElement {
      provider = new ContextProvider(this, { context: litTheme, initialValue: "lit" });
      render = () => html`<slot></slot>`;
    },
  );

defineProvider("oriel-provider");
defineLitProvider("lit-provider");
element({ tag: "oriel-consumer" }, () => <Show />);
element({ tag: "oriel-wrapper" }, () => <oriel-consumer />);
customElements.define(
  "lit-consumer",
  class extends LitElement {
    consumer = new ContextConsumer(this, { context: litTheme, subscribe: true });
    render = () => html`${this.consumer.value}`;
  },
);

async function shown(consumer) {
  await nextTask();
  return consumer.shadowRoot.textContent;
}

describe("context between elements", () => {
  test("crosses shadow roots, and follows the provider", async () => {
    const provider = parse(`<oriel-provider theme="dark"><oriel-wrapper></oriel-wrapper></oriel-provider>`);
    const consumer = provider.firstChild.shadowRoot.firstChild;
    expect(consumer.shadowRoot.textContent).toBe("dark");
    provider.theme = "light";
    expect(await shown(consumer)).toBe("light");
  });

  test.each([{ slotless: true }, { shadow: { mode: "closed" } }, { shadow: false }])(
    "reaches the children of a provider with %j",
    async (options) => {
      const tag = freshTag();
      defineProvider(tag, options);
      expect(await shown(parse(`<${tag} theme="a"><oriel-consumer>`).firstChild)).toBe("a");
    },
  );

  test("a provider for a part of a view covers only the slots in that part", async () => {
    const tag = freshTag();
    element({ tag }, () => (
      <>
        <Provider theme="inner">
          <slot name="in" />
        </Provider>
        <slot />
      </>
    ));
    const el = parse(`<${tag}><oriel-consumer slot="in"></oriel-consumer><oriel-consumer>`);
    expect([await shown(el.firstChild), await shown(el.lastChild)]).toEqual(["inner", "default"]);
  });

  test("an element can consume a context and provide the same one", async () => {
    const tag = freshTag();
    element({ tag }, () => {
      const outer = consume(Theme);
      provide(
        Theme,
        computed(() => `${outer.value}+`),
      );
      return <slot />;
    });
    const provider = parse(`<oriel-provider theme="a"><${tag}><${tag}><oriel-consumer>`);
    provider.theme = "b";
    expect(await shown(provider.querySelector("oriel-consumer"))).toBe("b++");
  });

  test("a moved consumer follows its new provider, or none", async () => {
    const first = parse(`<oriel-provider theme="first"><oriel-consumer>`);
    const second = parse(`<oriel-provider theme="second">`);
    const consumer = second.appendChild(first.firstChild);
    first.theme = "stale";
    expect(await shown(consumer)).toBe("second");
    second.after(consumer);
    expect(await shown(consumer)).toBe("default");
  });

  test("components and elements provide for each other", async () => {
    const theme = signal("a");
    const root = mount(() => (
      <Provider theme={theme}>
        <oriel-consumer />
        <oriel-provider theme="b">
          <Show />
        </oriel-provider>
      </Provider>
    ));
    expect(root.textContent).toBe("b");
    set(theme, "c");
    expect(await shown(root.firstChild)).toBe("c");
  });
});

describe("context with Lit", () => {
  test("a Lit provider reaches elements and components, even its own direct children", async () => {
    const root = mount(() => (
      <lit-provider>
        <Show />
        <oriel-consumer />
      </lit-provider>
    ));
    const provider = root.firstChild;
    expect([root.textContent, await shown(provider.lastChild)]).toEqual(["lit", "lit"]);
    provider.provider.setValue("new");
    flush();
    expect([root.textContent, await shown(provider.lastChild)]).toEqual(["new", "new"]);
    root.dispose();
    await nextTask();
    expect(provider.provider.subscriptions.size).toBe(0);
  });

  test("a Lit consumer follows an element or a component", async () => {
    const theme = signal("a");
    const provider = parse(`<oriel-provider theme="a"><lit-consumer>`);
    const root = mount(() => (
      <Provider theme={theme}>
        <lit-consumer />
      </Provider>
    ));
    provider.theme = theme.value = "b";
    expect([await shown(provider.firstChild), await shown(root.firstChild)]).toEqual(["b", "b"]);
  });

  const kinds = ["oriel", "lit"];
  const cases = kinds.flatMap((a) => kinds.flatMap((b) => kinds.map((c) => [a, b, c])));
  test.each(cases)(
    "under a provider from %s, a late one from %s takes over a consumer from %s",
    async (outer, late, kind) => {
      const tag = freshTag();
      const above = parse(`<${outer}-provider theme="outer"><${tag} theme="late"><${kind}-consumer>`);
      above.provider?.setValue("outer");
      const consumer = above.firstChild.firstChild;
      expect(await shown(consumer)).toBe("outer");
      (late === "lit" ? defineLitProvider : defineProvider)(tag);
      await nextTask();
      above.theme = "stale";
      above.provider?.setValue("stale");
      expect(await shown(consumer)).toBe(late === "lit" ? "lit" : "late");
    },
  );

  test.each(kinds)("a provider from %s is found though it is defined later", async (kind) => {
    const tag = freshTag();
    const consumer = parse(`<${tag} theme="oriel"><oriel-consumer>`).firstChild;
    expect(await shown(consumer)).toBe("default");
    (kind === "lit" ? defineLitProvider : defineProvider)(tag);
    expect(await shown(consumer)).toBe(kind);
  });
});
