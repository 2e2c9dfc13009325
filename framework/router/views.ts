// The few nodes that the router makes itself. A server, and a browser that hydrates, make them differently.
import { headTag } from "../dom/head-tag.ts";
import { sharedTemplate } from "../dom/placement.ts";
import { template } from "../dom/template.ts";
import { watch } from "../reactivity/watcher.ts";

export const FAILED_TEXT = "This page could not be loaded. ";

const titleTag = /* @__PURE__ */ template(["title"]);
const errorTag = /* @__PURE__ */ template([
  "p",
  { role: "alert" },
  FAILED_TEXT,
  ["button", { type: "button" }, "Try again"],
]);

export let anchorTag = /* @__PURE__ */ sharedTemplate(["a"], ["a"]);

export let titleView = (read: () => string): unknown => {
  const title = titleTag() as Element;
  watch(() => (title.textContent = read()));
  return headTag(title);
};

/** What a page that has failed shows when there is no `$catch`. */
export let defaultErrorView = (_: unknown, retry: () => void): unknown => {
  const view = errorTag();
  view.lastChild!.addEventListener("click", retry);
  return view;
};

export function replaceAnchorTag(next: typeof anchorTag): void {
  anchorTag = next;
}

export function replacePageViews(title: typeof titleView, error: typeof defaultErrorView): void {
  titleView = title;
  defaultErrorView = error;
}
