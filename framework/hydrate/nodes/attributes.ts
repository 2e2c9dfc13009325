import { setHtml } from "../../dom/attributes/attributes.ts";
import { FORM_PARAM, SERVER_ID, TYPED } from "../format/marks.ts";
import { hydration } from "../hydration.ts";
import { isControl, readEntry, writeEntry } from "./edits.ts";
import { nameOfPlace } from "./reconcile.ts";

/** The server's elements, fixed parts of templates included. */
export const adopted: WeakSet<Element> = /* @__PURE__ */ new WeakSet();

/** For each adopted element, the attributes that its bindings have yet to write. */
const unconfirmed = /* @__PURE__ */ new Map<Element, Set<string>>();

/** A server has only attributes for what a browser binds as properties. Left there, they would be the defaults. */
function dropDefault(element: Element, name: string): void {
  if (isControl(element)) {
    const entry = readEntry(element);
    if (element instanceof HTMLTextAreaElement) element.defaultValue = "";
    else if (element instanceof HTMLSelectElement)
      for (const option of element.options) option.defaultSelected = false;
    else element.removeAttribute(name);
    writeEntry(element, entry);
  } else if (element.hasAttribute(name) && name !== "value") {
    const state = Reflect.get(element, name) as unknown;
    element.removeAttribute(name);
    Reflect.set(element, name, state);
  }
}

function noteMismatch(element: Element, name: string, text: string | undefined): void {
  const found = element.getAttribute(name);
  const show = (value: string | null | undefined): string =>
    value == null ? `no ${name}` : `${name}="${value}"`;
  const isServersOwn = found?.includes(SERVER_ID) || found?.includes(FORM_PARAM);
  // A custom element adds to its own attributes.
  if (!isServersOwn && !element.localName.includes("-"))
    hydration?.mismatch(nameOfPlace(element, undefined), show(text), show(found));
}

function dropUnconfirmed(element: Element): void {
  const names = unconfirmed.get(element)!;
  unconfirmed.delete(element);
  for (const name of names) {
    if (
      /^(value|checked|selected|muted)$/.test(name) &&
      element.matches("input,textarea,select,option,audio,video")
    ) {
      dropDefault(element, name);
    } else if (name === "unsafeHTML") {
      element.replaceChildren();
    } else if (element.hasAttribute(name) && name !== "open") {
      // The user may have opened it.
      noteMismatch(element, name, undefined);
      element.removeAttribute(name);
    }
  }
}

/** Says which attributes of an element are about to be bound. A binding with no value writes nothing at first. */
export function expectBindings(element: Element, names: string[]): void {
  if (!hydration || !adopted.has(element)) return;
  // These are written in parts, or in a namespace, so they start again from nothing.
  const isRewritten = (name: string): boolean => name === "style" || name.includes(":");
  for (const name of names) if (isRewritten(name)) element.removeAttribute(name);
  const expected = new Set(names.filter((name) => !isRewritten(name)));
  // What a refused post held is no default, whether or not the field has a binding.
  if (element.hasAttribute(TYPED))
    expected.add(element.matches("[type=checkbox],[type=radio]") ? "checked" : "value");
  unconfirmed.set(element, expected);
  hydration.afterBindings.unshift(() => dropUnconfirmed(element));
}

/** Whether a binding's first value is what the server wrote. */
export function confirmAttribute(element: Element, name: string, text: string | undefined): boolean {
  if (!unconfirmed.size || !unconfirmed.get(element)?.delete(name)) return false;
  if (element.getAttribute(name) === (text === undefined ? null : String(text))) return true;
  if (name !== "open") noteMismatch(element, name, text);
  return false;
}

/** Markup is compared as it is parsed, in a document where nothing loads. */
export function confirmHtml(element: Element, name: string, markup: unknown): boolean {
  if (!unconfirmed.get(element)?.delete(name)) return false;
  const fresh = document.implementation.createHTMLDocument().importNode(element, false);
  setHtml(fresh, name, markup);
  return fresh.outerHTML === element.outerHTML;
}
