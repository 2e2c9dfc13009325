export { h } from "./h.ts";
export { html } from "./html.ts";
