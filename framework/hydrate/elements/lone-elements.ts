// An element from `renderElement` is in a page that no app hydrates. It brings its own data, and starts by itself.
import type { Instance } from "../../element/instance.ts";
import { toAttribute } from "../../element/prop-rules.ts";
import { decode } from "../data/decode.ts";
import { addPageData } from "../data/page-data.ts";
import { ELEMENT_DATA, ELEMENT_PROPS, type PageData } from "../format/marks.ts";
import { Hydration, hydration } from "../hydration.ts";

/** The script that follows the view of such an element, until it has started. */
function dataIn(container: Node | null): Element | undefined {
  const last = container?.lastChild;
  return last instanceof HTMLScriptElement && last.hasAttribute(ELEMENT_DATA) ? last : undefined;
}

const parentOf = (node: Node): Node | null => (node instanceof ShadowRoot ? node.host : node.parentNode);

/** Whether an element is in the view of one that has yet to start, and so to give it its props. */
export function isInUnstartedView(host: Element): boolean {
  for (let above = parentOf(host); above; above = parentOf(above)) if (dataIn(above)) return true;
  return false;
}

/** Whether the parser may be inside an element, with its view still to come: nothing follows it yet. */
export function isBeingParsed(host: Element): boolean {
  if (document.readyState !== "loading") return false;
  for (let node: Node | null = host; node; node = parentOf(node)) if (node.nextSibling) return false;
  return true;
}

function applyProps(instance: Instance, sent: Record<string, unknown>): void {
  for (const prop of Object.values(instance.definition.props)) {
    if (!Object.hasOwn(sent, prop.name)) continue;
    const value = sent[prop.name];
    // What the page has set meanwhile is newer, unless it is only this value's attribute.
    const { current } = instance.cells[prop.name];
    const isItsAttribute = typeof current === "string" && current === toAttribute(prop, value);
    if (!instance.given.has(prop.name) || isItsAttribute) instance.set(prop, value);
    else hydration!.isQuiet = true;
  }
}

/** If an element has come with its own data, takes that and lets its view be adopted. Says whether it has. */
export function beginLoneHydration(instance: Instance): boolean {
  const { host, definition } = instance;
  const script = dataIn(definition.shadow ? host.shadowRoot : host);
  if (!script) return false;
  script.remove();
  const { [ELEMENT_PROPS]: sent, ...data } = JSON.parse(script.textContent) as PageData;
  addPageData(data);
  if (!hydration) new Hydration();
  applyProps(instance, decode(sent[0]) as Record<string, unknown>);
  return true;
}
