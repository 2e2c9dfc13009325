import { edgeNode } from "../dom/block.ts";
import { build } from "../dom/region.ts";
import { defineElement as define } from "../element/element-class.ts";
import { Instance } from "../element/instance.ts";
import { adopted } from "./attributes.ts";
import { hydration, listeners } from "./hydration.ts";
import { LIGHT_VIEW, RANGE_START, VIEW_SITE } from "./marks.ts";
import { pageData } from "./page-data.ts";
import { endOfRange } from "./pool.ts";
import { Range } from "./ranges.ts";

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
  const start = nodes[from + +!!style] as Comment;
  const end = isComment(start, RANGE_START + VIEW_SITE) && endOfRange(start);
  return end ? { start, end, style } : undefined;
}

let isInstalled = false;

/** Lets Oriel's elements adopt the views that a server has rendered. An app that has elements calls this. */
export function hydrateElements(): void {
  if (isInstalled) return;
  isInstalled = true;
  const { connected, makeContainer, show } = Instance.prototype;
  /** An element is upgraded before the view around it is hydrated, and must wait for the props from there. */
  const waiting = new Map<Element, Instance>();

  function release(host: Element): void {
    const instance = waiting.get(host);
    if (waiting.delete(host)) connected.call(instance);
  }
  listeners.adopted = (element) =>
    waiting.has(element) && hydration!.afterBindings.push(() => release(element));
  listeners.finished = () => [...waiting.keys()].forEach(release);

  Instance.prototype.connected = function () {
    const isExpected =
      !this.root && (hydration ?? !pageData) && !adopted.has(this.host) && serverViewOf(this);
    if (isExpected) waiting.set(this.host, this);
    else connected.call(this);
  };

  Instance.prototype.makeContainer = function () {
    const { shadowRoot } = this.host;
    if (!shadowRoot || !serverViewOf(this)) return makeContainer.call(this);
    // Attaching one would empty it.
    this.adoptStyles(shadowRoot);
    return shadowRoot;
  };

  Instance.prototype.show = function () {
    const { definition } = this;
    const sent = serverViewOf(this);
    sent?.style?.remove();
    if (!sent) return show.call(this);
    if (!hydration) {
      // Its code has come too late to adopt anything.
      const stale = new globalThis.Range();
      stale.setStartBefore(sent.start);
      stale.setEndAfter(sent.end);
      stale.deleteContents();
      return show.call(this);
    }
    // With no placeholder in the tree, showing the view moves nothing.
    edgeNode(this.root!.content).remove();
    hydration.claim(sent.start);
    this.definition = {
      ...definition,
      view: (props, host) =>
        new Range(sent.start, sent.end, () => build((own) => definition.view?.(own, host), props)),
    };
    try {
      show.call(this);
    } finally {
      this.definition = definition;
    }
  };
}

/** What a plain call of `element` is compiled to. */
export const defineElement: typeof define = (...given) => (hydrateElements(), define(...given));
