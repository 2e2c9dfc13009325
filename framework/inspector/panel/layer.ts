import { onCleanup } from "../../reactivity/owner.ts";
import { focusedElement, parentOf } from "../reading/page-tree.ts";
import { STYLES } from "./styles.ts";

/** An app takes these for its shortcuts, or for a click outside its menu. */
const PRIVATE_EVENTS =
  "keydown keyup keypress click dblclick contextmenu pointerdown pointerup mousedown mouseup " +
  "touchstart touchend focusin focusout wheel";

/** The inspector's place in the document: a shadow root, shown above all else, for as long as the owner lives. */
export class Layer {
  /** It has no box, and stands outside `<body>`, so the app's layout and hydration do not meet it. */
  host: HTMLElement = document.createElement("div");
  /** Closed, so that a test's locators and axe find nothing in it even while it is open. */
  root: ShadowRoot = this.host.attachShadow({ mode: "closed" });
  element: HTMLElement = document.createElement("div");
  /** What had the focus in the page, before the panel took it. */
  focusedInPage: Element | undefined;

  constructor() {
    const sheet = new CSSStyleSheet();
    sheet.replaceSync(STYLES);
    this.root.adoptedStyleSheets = [sheet];
    this.host.setAttribute("data-oriel-inspector", "");
    Object.assign(this.element, { className: "layer", popover: "manual", lang: "en", translate: false });
    this.root.append(this.element);
    for (const type of PRIVATE_EVENTS.split(" "))
      this.host.addEventListener(type, (event) => event.stopPropagation(), { passive: true });
    this.host.addEventListener("pointerdown", () => this.notePageFocus());
    onCleanup(() => this.host.remove());
  }

  /** Where the layer must be to work: a modal dialog makes all that is outside it inert. */
  private topModal(): Element | undefined {
    for (let element = focusedElement(); element; element = parentOf(element))
      if (element.matches("dialog:modal")) return element;
    const { parentElement } = this.host;
    if (parentElement?.matches("dialog:modal")) return parentElement;
    return [...document.querySelectorAll("dialog:modal")].at(-1);
  }

  /** Puts the layer in the document, or moves it if it has to be elsewhere by now. */
  place(): void {
    const parent = this.topModal() ?? document.documentElement;
    if (this.host.parentNode === parent) return;
    const focused = this.root.activeElement as HTMLElement | null;
    parent.append(this.host);
    // Without popovers, its `z-index` has to do.
    this.element.showPopover?.();
    focused?.focus();
  }

  /** Call it before the panel takes the focus. */
  notePageFocus(): void {
    if (!this.root.activeElement) this.focusedInPage = focusedElement();
  }

  focus(selector = '[role="tab"][aria-selected="true"]'): void {
    this.root.querySelector<HTMLElement>(selector)?.focus({ preventScroll: true });
  }

  returnFocus(): void {
    const focused = this.root.activeElement as HTMLElement | null;
    if (!focused) return;
    focused.blur();
    (this.focusedInPage as HTMLElement | undefined)?.focus({ preventScroll: true });
  }
}
