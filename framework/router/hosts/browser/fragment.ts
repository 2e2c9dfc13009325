import { decode } from "../../urls/url-rules.ts";

function findIn(root: Document | ShadowRoot, name: string): HTMLElement | null {
  const found =
    root.getElementById(name) ?? [...root.querySelectorAll("a")].find((anchor) => anchor.name === name);
  if (found) return found;
  for (const { shadowRoot } of root.querySelectorAll("*")) {
    const inside = shadowRoot && findIn(shadowRoot, name);
    if (inside) return inside;
  }
  return null;
}

/** The element that a hash names, as a browser finds it, or else in an open shadow root. */
export function fragmentTarget(hash: string): HTMLElement | null {
  const name = hash.slice(1);
  return name ? (findIn(document, name) ?? findIn(document, decode(name))) : null;
}
