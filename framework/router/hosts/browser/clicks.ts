import { hasHref } from "../../../dom/attributes/has-href.ts";
import type { NavigateOptions } from "../../navigating/navigation.ts";

/** Reads the options of each `<Link>`, by its element. */
export const linkOptions: WeakMap<Element, () => NavigateOptions> = /* @__PURE__ */ new WeakMap();

/** The whole way of a click on a `<Link>`. The window does not see the part in a closed shadow root. */
export const clickPaths: WeakMap<Event, EventTarget[]> = /* @__PURE__ */ new WeakMap();

/** The clicks that only the router has cancelled, ahead of taking them. */
export const heldClicks: WeakSet<Event> = /* @__PURE__ */ new WeakSet();

/** The anchor that a click would follow in this tab, with its address, unless the click asks for something else. */
export function followedLink(event: MouseEvent): { anchor: Element; address: URL } | undefined {
  const hasModifier = event.metaKey || event.ctrlKey || event.shiftKey || event.altKey;
  const isCancelled = event.defaultPrevented && !heldClicks.has(event);
  if (isCancelled || event.button || hasModifier) return undefined;
  const path = (clickPaths.get(event) ?? event.composedPath()) as Element[];
  const anchor = path.find((node) => node.matches?.("a,area") && hasHref(node));
  if (
    !anchor ||
    anchor.matches('[download],[rel~="external" i]') ||
    (anchor as HTMLElement).isContentEditable
  )
    return undefined;
  const target =
    anchor.getAttribute("target") ?? document.querySelector("base[target]")?.getAttribute("target");
  if (target && target !== "_self") return undefined;
  const { href } = anchor as HTMLAnchorElement | SVGAElement;
  try {
    return { anchor, address: new URL(typeof href === "string" ? href : href.baseVal, document.baseURI) };
  } catch {
    return undefined;
  }
}
