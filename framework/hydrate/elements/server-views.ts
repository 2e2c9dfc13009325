// Lets Oriel's elements adopt the views that a server has rendered.
import { type Block, detach } from "../../dom/block.ts";
import type { Instance } from "../../element/instance.ts";
import { pageData } from "../data/page-data.ts";
import { LIGHT_VIEW, RANGE_START, VIEW_SITE } from "../format/marks.ts";
import { hydration } from "../hydration.ts";
import { adopted } from "../nodes/attributes.ts";
import { endOfRange } from "../nodes/node-index.ts";
import { HydratingRange } from "../nodes/ranges.ts";
import { beginLoneHydration, isBeingParsed, isInUnstartedView } from "./lone-elements.ts";
import { waitingElements } from "./waiting-elements.ts";

/** The view that a server has rendered for an element: its comments, and the styles before them. */
interface ServerView {
  start: Comment;
  end: Comment;
  style: ChildNode | undefined;
}

function serverViewOf({ host, definition }: Instance): ServerView | undefined {
  const nodes = [...((definition.shadow ? host.shadowRoot : host)?.childNodes ?? [])];
  const isComment = (node: Node, text: string): boolean => node instanceof Comment && node.data === text;
  const from = definition.shadow ? 0 : nodes.findIndex((node) => isComment(node, LIGHT_VIEW)) + 1;
  const style = nodes[from] instanceof HTMLStyleElement ? nodes[from] : undefined;
  const start = nodes[style ? from + 1 : from] as Comment;
  const end = isComment(start, RANGE_START + VIEW_SITE) && endOfRange(start);
  return end ? { start, end, style } : undefined;
}

export const hasServerView = (instance: Instance): boolean => !!serverViewOf(instance);

/** `prepare` is called before an element hydrates with no app around it. */
export function delayStart(instance: Instance, prepare: () => void): boolean {
  const { host, root } = instance;
  if (root || adopted.has(host)) return false;
  if (isBeingParsed(host)) {
    document.addEventListener("readystatechange", () => instance.connected(), { once: true });
    return true;
  }
  if (!hasServerView(instance)) return false;
  if (host.isConnected && beginLoneHydration(instance)) {
    prepare();
    return false;
  }
  const isHydrationOver = !hydration && !!pageData;
  if (isHydrationOver && !isInUnstartedView(host)) return false;
  waitingElements.set(host, () => instance.connected());
  return true;
}

function removeView({ start, end }: ServerView): void {
  while (start.nextSibling !== end) detach(start.nextSibling!);
  detach([start, end]);
}

export function adoptView(instance: Instance, make: () => Block): () => Block {
  const sent = serverViewOf(instance);
  if (!sent) return make;
  sent.style?.remove();
  if (!hydration) {
    // Its code has come too late to adopt anything.
    removeView(sent);
    return make;
  }
  // With no placeholder in the tree, showing the view moves nothing.
  detach(instance.root!.content);
  hydration.claim(sent.start);
  return () => new HydratingRange(sent.start, sent.end, make);
}
