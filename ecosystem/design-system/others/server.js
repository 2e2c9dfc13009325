// Prints the HTML of each page, as JSON.
import { renderElement } from "oriel/server";
import { h } from "preact";
import { render as renderPreact } from "preact-render-to-string";
import { createElement } from "react";
import { renderToString } from "react-dom/server";
import { Counter, Price } from "shop-ui";
import { createSSRApp } from "vue";
import { renderToString as renderVue } from "vue/server-renderer";
import { Page as PreactPage } from "./preact-page.tsx";
import { ITEMS, Page as ReactPage } from "./react-page.tsx";
import VuePage from "./vue-page.vue";

const counter = await renderElement(Counter, { count: 3, stepSize: 2, signed: false, items: ITEMS });
const field = await renderElement("shop-field", { value: "Ada" });
const shadows = [counter, field].map(({ template }) =>
  createElement("template", { ...template.attributes, dangerouslySetInnerHTML: { __html: template.html } }),
);
const second = await renderElement(Counter, { count: 8, items: [{ id: 5, title: "Hat" }] });
const price = await renderElement(Price, { amounts: [1, 2], children: "<From> " });

console.log(
  JSON.stringify({
    react: renderToString(createElement(ReactPage, { shadows })),
    preact: renderPreact(h(PreactPage)),
    vue: await renderVue(createSSRApp(VuePage)),
    plain: counter.html + second.html + field.html + price.html,
  }),
);
