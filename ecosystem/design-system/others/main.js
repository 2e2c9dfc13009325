// ?react, ?preact or ?vue shows that framework's page, or hydrates it if a server has.
import * as preact from "preact";
import { createElement, StrictMode } from "react";
import { createRoot, hydrateRoot } from "react-dom/client";
import * as vue from "vue";
import { Page as PreactPage } from "./preact-page.tsx";
import { Page as ReactPage } from "./react-page.tsx";
import VuePage from "./vue-page.vue";

const root = document.getElementById("root");
const isServed = root.hasChildNodes();
const starts = {
  react() {
    const page = createElement(StrictMode, null, createElement(ReactPage));
    if (isServed) hydrateRoot(root, page);
    else createRoot(root).render(page);
  },
  preact: () => (isServed ? preact.hydrate : preact.render)(preact.h(PreactPage), root),
  vue: () => (isServed ? vue.createSSRApp : vue.createApp)(VuePage).mount(root),
};
starts[location.search.slice(1)]?.();
