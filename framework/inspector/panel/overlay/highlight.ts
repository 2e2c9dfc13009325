import type { View } from "../../../dom/types.ts";
import { h } from "../../../html/h.ts";
import { computed } from "../../../reactivity/computed.ts";
import { signal } from "../../../reactivity/signal.ts";
import { untrack } from "../../../reactivity/untrack.ts";
import { listen } from "../../../sensors/listen.ts";
import { shownNodes, titleOf } from "../../reading/outline.ts";
import { boundsOf } from "../../reading/page-tree.ts";
import { nameOfNode } from "../../reading/summary.ts";
import type { Session } from "../session.ts";

/** The room that the label needs above the box. */
const LABEL_HEIGHT = 28;

export const boxStyle = ({ x, y, width, height }: DOMRect): string =>
  `left: ${x}px; top: ${y}px; width: ${width}px; height: ${height}px`;

/** What the label says: a component's name, and an element's. */
export function namesOf({ pointedAt, outline }: Session): [component: string, element: string] {
  const target = pointedAt.value;
  const record = target instanceof Element ? outline.value.around(target) : target;
  return [record ? titleOf(record) : "", target instanceof Element ? nameOfNode(target) : ""];
}

/** The box and the label over what the user points at. */
export function highlight(session: Session): View {
  const scrolls = signal({});
  listen(window, "scroll", () => (scrolls.value = {}), { capture: true, passive: true });
  const bounds = computed(() => {
    const target = session.pointedAt.value;
    if (!target) return undefined;
    void scrolls.value;
    void session.polls.value;
    return untrack(() => boundsOf(target instanceof Element ? [target] : shownNodes(target)));
  });
  function labelStyle(): string {
    const { left, top, bottom } = bounds.value ?? new DOMRect();
    const y = top >= LABEL_HEIGHT ? top - LABEL_HEIGHT : bottom + 4;
    return `left: clamp(4px, ${left}px, 100% - 240px); top: clamp(4px, ${y}px, 100% - ${LABEL_HEIGHT}px)`;
  }
  return h(
    "div",
    { "aria-hidden": "true", hidden: () => !bounds.value },
    h("div", { class: "box", style: () => bounds.value && boxStyle(bounds.value) }),
    h(
      "div",
      { class: "label", style: labelStyle },
      h("strong", null, () => namesOf(session)[0]),
      h("span", null, () => namesOf(session)[1]),
    ),
  );
}
