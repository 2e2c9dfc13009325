import { template } from "../dom/template.ts";

const failure = /* @__PURE__ */ template([
  "div",
  { role: "alert", style: "max-width:36rem;margin:4rem auto;padding:0 1rem;font:1rem/1.5 system-ui" },
  ["h1", { style: "font-size:1.5rem" }, "This app could not start"],
  ["p", { style: "overflow-wrap:anywhere" }],
  ["button", { type: "button", style: "font:inherit;padding:.4em 1em" }, "Reload"],
]);

/** What stands in the place of an app that could not start. */
export function bootFailureView(error: unknown): Node {
  const view = failure() as Element;
  view.children[1].textContent = error instanceof Error ? error.message : String(error);
  view.children[2].addEventListener("click", () => location.reload());
  return view;
}
