import type { View } from "../../../dom/types.ts";
import { h } from "../../../html/h.ts";
import { effect } from "../../../reactivity/effect.ts";
import { onCleanup } from "../../../reactivity/owner.ts";
import { signal } from "../../../reactivity/signal.ts";
import { boundsOf } from "../../reading/page-tree.ts";
import type { Session } from "../session.ts";
import { boxStyle } from "./highlight.ts";

const FLASH_MS = 700;
/** More boxes than this tell nothing more, and would slow the page. */
const MAX_BOXES = 200;

/** The nodes that a change is seen in. For a node that has gone, that is its parent. */
function changedBy({ type, target, addedNodes, removedNodes }: MutationRecord, ignored: Node): Node[] {
  if ([...addedNodes, ...removedNodes].includes(ignored)) return [];
  return type === "childList" && addedNodes.length ? [...addedNodes] : [target];
}

const isInViewport = ({ top, right, bottom, left }: DOMRect): boolean =>
  bottom > 0 && right > 0 && top < innerHeight && left < innerWidth;

function flashChanges(session: Session, container: Element): void {
  const changed = new Set<Node>();
  const boxes = new Map<Node, HTMLElement>();
  let frame = 0;

  function flash(node: Node, bounds: DOMRect): void {
    boxes.get(node)?.remove();
    const box = container.appendChild(Object.assign(document.createElement("div"), { className: "flash" }));
    box.style.cssText = boxStyle(bounds);
    boxes.set(node, box);
    box.animate({ opacity: [1, 1, 0] }, FLASH_MS).onfinish = () => {
      box.remove();
      if (boxes.get(node) === box) boxes.delete(node);
    };
  }
  // Once a frame, since measuring forces a layout.
  function draw(): void {
    for (const node of changed) {
      if (boxes.size >= MAX_BOXES) break;
      const bounds = node.isConnected && boundsOf([node]);
      if (bounds && isInViewport(bounds)) flash(node, bounds);
    }
    changed.clear();
  }
  const observer = new MutationObserver((records) => {
    for (const node of records.flatMap((record) => changedBy(record, session.layer.host))) changed.add(node);
    cancelAnimationFrame(frame);
    frame = requestAnimationFrame(draw);
  });

  const observed = new WeakSet<Node>();
  effect(() => {
    for (const root of session.outline.value.trees()) {
      if (observed.has(root)) continue;
      observed.add(root);
      observer.observe(root, { subtree: true, childList: true, attributes: true, characterData: true });
    }
  });
  onCleanup(() => {
    observer.disconnect();
    cancelAnimationFrame(frame);
    container.replaceChildren();
  });
}

/** Draws a fading box around each node that changes, while flashing is on. */
export function flashes(session: Session): View {
  const container = signal<Element>();
  effect(() => {
    if (session.isFlashing.value && container.value) flashChanges(session, container.value);
  });
  return h("div", { "aria-hidden": "true", ref: container });
}
