import type { View } from "../../../dom/types.ts";
import { h } from "../../../html/h.ts";
import type { Session } from "../session.ts";
import { tree } from "./tree.ts";
import { type Item, listOf } from "./tree-rows.ts";

/** What stands in the place of an empty list. */
export const emptyNote = (isShown: () => boolean, title: unknown, ...more: unknown[]): View =>
  h("div", { class: "empty", hidden: () => !isShown() }, h("strong", null, title), h("p", null, ...more));

/** A heading over a live tree of values. It is hidden while there are none. */
export function valueSection(session: Session, title: string | (() => string), read: () => Item[]): View {
  const items = session.polled(() => listOf(read()));
  return h(
    "div",
    { class: "values", hidden: () => !items.value.count },
    h("h4", null, title),
    tree(items, { label: title }),
  );
}
