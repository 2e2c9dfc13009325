import { computed, consume, createContext, each, provide, signal } from "oriel";
import { element } from "oriel/element";
import { h, html } from "oriel/html";
import { describe, expect, test } from "vitest";
import { userEvent } from "vitest/browser";
import { connect, freshTag } from "../test-support/elements.ts";
import { inDevelopment, later, mount, nextTask, set, watchWarnings } from "../test-support/views.ts";

// Prettier would rewrite the templates, whose exact text is under test.
const t = html;

describe("html", () => {
  test("a signal or a function in a hole is live, and any other value is not", () => {
    const n = signal(1);
    const root = mount(
      () =>
        t`<p id=${n} title=${() => n.value * 2} class="a n${n} ${() => n.value > 1 && "big"}">${n} ${() => -n.value} ${"x"}</p>`,
    );
    const paragraph = root.firstChild;
    expect(root.innerHTML).toBe(`<p id="1" title="2" class="a n1 ">1 -1 x</p>`);
    set(n, 2);
    expect(paragraph.outerHTML).toBe(`<p id="2" title="4" class="a n2 big">2 -2 x</p>`);
  });

  test("gives the same DOM as TSX", () => {
    const style = { marginTop: 0 };
    const compiled = mount(() => (
      <form class={["a", { b: true }]} style={style} aria-busy={false} hidden={false}>
        one two &lt;&nbsp;&#x41;&nope;
        <input value="first" checked title="a &amp; b" />
        <my-tag count="5" open />
        <svg viewBox="0 0 1 1">
          <a href="#a" />
        </svg>
      </form>
    ));
    const tagged = mount(
      () => t`
        <form class=${["a", { b: true }]} style=${style} aria-busy=${false} hidden=${false}>
          one
          two &lt;&nbsp;&#x41;&nope;
          <!-- a comment -->
          <input value="first" checked title="a &amp; b" />
          <my-tag count="5" open />
          <svg viewBox="0 0 1 1">
            <a href="#a" />
          </svg>
        </form>`,
    );
    expect(tagged.firstChild.isEqualNode(compiled.firstChild), tagged.innerHTML).toBe(true);
  });

  test("has the safety rules of TSX", () => {
    const warnings = watchWarnings();
    const text = "<img src=x onerror=alert(1)>&amp;\u00000\u0000";
    const root = mount(
      () =>
        t`<a href=${"javascript:go()"} title="${text}!" innerHTML=${text} onclick="go()">${text}</a><a href="java${"script:1"}" />`,
    );
    const link = root.firstChild;
    expect([link.textContent, link.title, link.getAttributeNames()]).toEqual([text, `${text}!`, ["title"]]);
    expect(warnings.codes()).toEqual(["script-url", "unsafe-attribute", "bad-listener", "script-url"]);
    expect(() => mount(() => t`<script>${text}</script>`)).toThrow("script-tag");
    expect(() => html([text])).toThrow("html-not-template");
  });

  test("listeners, refs, `bind:` and `prop:` take their functions and signals as they are", async () => {
    const warnings = watchWarnings();
    const [text, field, heard, method] = [signal("a"), signal(), [], () => {}];
    mount(
      () =>
        t`<input ref=${field} bind:value=${text} prop:method=${method} oninput=${() => heard.push(text.value)} onClick=${method} />`,
    );
    await userEvent.fill(field.value, "b");
    expect([heard, field.value.method]).toEqual([["b"], method]);
    expect(warnings.codes()).toEqual(inDevelopment("event-case"));
  });

  test("with spreads the last wins, and a live spread may change its keys", () => {
    const more = signal({ id: "spread", lang: "de" });
    const root = mount(() => t`<p id="first" ...${more} lang="en" ...${{ title: () => more.value.id }} />`);
    expect(root.innerHTML).toBe(`<p id="spread" lang="en" title="spread"></p>`);
    set(more, { dir: "rtl" });
    expect(root.innerHTML).toBe(`<p id="first" lang="en" dir="rtl"></p>`);
  });

  test("a component runs once, with signals as live props, functions as callbacks, and its children's context", () => {
    const Theme = createContext("none");
    const [name, greet] = [signal("a"), (who) => `hello ${who}`];
    let runs = 0;
    function Card(props) {
      runs++;
      provide(Theme, "dark");
      return t`<p>${() => props.greet(props.name)} ${props.children}</p>`;
    }
    const Show = () => consume(Theme);
    const root = mount(() => t`<${Card} name=${name} greet=${greet}><${Show} /><//>`);
    set(name, "b");
    expect([root.textContent, runs]).toEqual(["hello b dark", 1]);
  });

  test("`each` keeps rows, a changed key rebuilds, and a tag may be a signal", () => {
    const [items, key, tag] = [signal(["a", "b"]), signal(1), signal("b")];
    const rows = each(
      () => items.value,
      (item) => t`<li>${item}</li>`,
      (item) => item,
    );
    const root = mount(() => t`<ul>${rows}</ul><input key=${key} /><${tag}>x<//><>y</>`);
    const [row, input] = [root.querySelector("li"), root.querySelector("input")];
    set(items, ["b", "a"]);
    set(key, 2);
    set(tag, "i");
    expect(root.innerHTML).toBe("<ul><li>b</li><li>a</li></ul><input><i>x</i>y");
    expect([root.firstChild.lastChild === row, input.isConnected]).toEqual([true, false]);
  });

  test("elements can be written in it, with `<host>`, and take literals as attributes", () => {
    const Counter = element(
      { tag: freshTag(), props: { count: Number } },
      (props) => t`<host role="status">${() => props.count + 1}</host>`,
    );
    const { firstChild } = mount(() => t`<${Counter} count="5" />`);
    expect([firstChild.shadowRoot.textContent, firstChild.role]).toEqual(["6", "status"]);
    expect(connect(new Counter({ count: 1 })).shadowRoot.textContent).toBe("2");
  });

  test.each([
    () => t`<p><input></p>`,
    () => t`<p>`,
    () => t`<p></p></p>`,
    () => t`</p><p>`,
    () => t`<p>1 < 2</p>`,
    () => t`<p title="a></p>`,
  ])("refuses a template whose tags do not balance: %s", (make) => {
    expect(make).toThrow("bad-template");
  });
});

describe("flags in html", () => {
  test("`--await`, `--defer`, `--fallback`, `--then` and `--finally`", async () => {
    const [load, gate, log] = [later(), later(), []];
    const Slow = async () => t`<b>${await load.promise}</b>`;
    const root = mount(
      () => t`
        <p --fallback=${t`<i>wait</i>`} --then=${() => log.push("then")} --finally=${() => log.push("finally")}>
          <${Slow} --await />
          <u --await --defer=${gate.promise} />
        </p>`,
    );
    await load.resolve("done");
    expect([root.innerHTML, log]).toEqual(["<i>wait</i>", []]);
    await gate.resolve();
    expect([root.innerHTML, log]).toEqual(["<p><b>done</b><u></u></p>", ["then", "finally"]]);
  });

  test("`--catch`, and a restart for what was read before the first await", async () => {
    const id = signal(1);
    async function User(props) {
      const wanted = props.id;
      await Promise.resolve();
      if (wanted < 0) throw new Error("no such user");
      return `user ${wanted}`;
    }
    const root = mount(() => t`<${User} id=${id} --catch=${(error) => error.message} />`);
    for (const [value, text] of [
      [-1, "no such user"],
      [2, "user 2"],
    ]) {
      id.value = value;
      await nextTask();
      expect(root.textContent).toBe(text);
    }
  });

  test("an unknown flag is an error", () => {
    expect(() => mount(() => t`<p --wait />`)).toThrow("unknown-html-flag");
  });
});

test("`h` does the same without a template", async () => {
  const count = signal(1);
  const Label = (props) => h("b", null, () => props.text);
  const root = mount(() =>
    h(
      "button",
      { class: () => ({ many: count.value > 1 }), onclick: () => count.value++, "--catch": String },
      count,
      h(Label, { text: computed(() => `=${count.value}`) }),
    ),
  );
  root.firstChild.click();
  await nextTask();
  expect(root.innerHTML).toBe(`<button class="many">2<b>=2</b></button>`);
});
