import { onMount } from "../../../dom/components/mount.ts";
import type { View } from "../../../dom/types.ts";
import { h } from "../../../html/h.ts";
import { onCleanup } from "../../../reactivity/owner.ts";
import { flush } from "../../../reactivity/queue.ts";
import { untrack } from "../../../reactivity/untrack.ts";
import { boundsOf, childrenOf, elementAt, parentOf } from "../../reading/page-tree.ts";
import type { Session } from "../session.ts";
import { namesOf } from "./highlight.ts";

/** Where an arrow key leads from an element. What shows nothing is passed over. */
function neighbour(from: Element, key: string, ignored: Element): Element | undefined {
  const shownIn = (parent: Element | undefined): Element[] =>
    parent ? childrenOf(parent).filter((child) => child !== ignored && boundsOf([child])) : [];
  if (key === "ArrowUp") return from === document.body ? undefined : parentOf(from);
  if (key === "ArrowDown") return shownIn(from)[0];
  const siblings = shownIn(parentOf(from));
  return siblings[siblings.indexOf(from) + (key === "ArrowLeft" ? -1 : 1)];
}

/** The glass takes the wheel, so it moves what would have scrolled. */
function scrollUnder(element: Element | undefined, { deltaX, deltaY }: WheelEvent): boolean {
  for (; element && element !== document.body; element = parentOf(element)) {
    if (!/auto|scroll/.test(getComputedStyle(element).overflow)) continue;
    const { scrollLeft, scrollTop } = element;
    element.scrollBy({ left: deltaX, top: deltaY, behavior: "instant" });
    if (element.scrollLeft !== scrollLeft || element.scrollTop !== scrollTop) return true;
  }
  return false;
}

/** A pane over the page. It keeps the click from the app, and so finds a disabled button too. */
function glass(session: Session): View {
  const { layer, pointedAt, isPicking, message } = session;
  const under = ({ clientX, clientY }: MouseEvent): Element | undefined =>
    elementAt(clientX, clientY, layer.host);

  function finish(element: Element | undefined): void {
    if (element) {
      session.inspect(element);
      session.tab.value = "Components";
    }
    isPicking.value = false;
    flush();
    layer.focus();
    if (element) layer.focus('.outline [role="tree"]');
  }
  function onkeydown(event: KeyboardEvent): void {
    const { key } = event;
    const from = pointedAt.value instanceof Element ? pointedAt.value : document.body;
    if (!/^(Arrow\w+|Enter| |Escape|Tab|p)$/.test(key)) return;
    event.preventDefault();
    if (!key.startsWith("Arrow")) return finish(key === "Enter" || key === " " ? from : undefined);
    const next = neighbour(from, key, layer.host) ?? from;
    pointedAt.value = next;
    next.scrollIntoView({ block: "nearest", behavior: "instant" });
    message.value = namesOf(session).join(" ");
  }

  onMount(() => {
    const start = [session.picked.value, layer.focusedInPage].find((element) => element?.isConnected);
    pointedAt.value = start ?? document.body;
    layer.focus(".glass");
  });
  onCleanup(() => {
    pointedAt.value = undefined;
    message.value = "";
  });
  return h("div", {
    class: "glass",
    role: "application",
    "aria-label": "Pick an element with the arrow keys and Enter",
    tabindex: -1,
    onkeydown,
    onpointermove: (event: PointerEvent) => (pointedAt.value = under(event)),
    onclick: (event: MouseEvent) => finish(under(event)),
    onwheel: (event: WheelEvent) => scrollUnder(under(event), event) && event.preventDefault(),
  });
}

export const picker = (session: Session): View =>
  h("div", null, () => session.isPicking.value && untrack(() => glass(session)));
