import { signal } from "oriel";
import { html } from "oriel/html";
import { expect, test } from "vitest";
import { htmlOf } from "../../test-support/pages.ts";

test("`html` templates render with no DOM", async () => {
  const Name = async (props) => html`<b>${await Promise.resolve(props.name)}</b>`;
  const view = () => html`<p class="a ${signal("b")}">&#65;&amp;<${Name} name=${"<x>"} --await /></p>`;
  expect(await htmlOf(view)).toMatch(/^<p class="a b">A&amp;<b>&lt;x(>|&gt;)<\/b><\/p>$/);
});
