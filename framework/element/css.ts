import { fault } from "../diagnostics/report.ts";

/** A constructed stylesheet that knows its source. Where there is no DOM it has nothing but `cssText`. */
export interface Styles extends CSSStyleSheet {
  readonly cssText: string;
}

/** One stylesheet, or a list of them to any depth. */
export type StyleList = CSSStyleSheet | readonly StyleList[];

function textOf(value: Styles | number): string | number {
  const text = typeof value === "number" ? value : value?.cssText;
  if (text === undefined) throw fault("unsafe-css", value);
  return text;
}

/**
 * Makes a stylesheet that any number of elements can share. Its holes take numbers and other `css` results.
 * Called as a function it takes text that you trust, such as an `?inline` import.
 */
export function css(source: TemplateStringsArray | string, ...values: (Styles | number)[]): Styles {
  // Raw, so that `content: "\2014"` means what it does in a .css file.
  const cssText = typeof source === "string" ? source : String.raw(source, ...values.map(textOf));
  const sheet = globalThis.CSSStyleSheet && new CSSStyleSheet();
  sheet?.replaceSync?.(cssText);
  return Object.assign(sheet ?? {}, { cssText });
}

/** Adds the sheets that a document or a shadow root does not have yet. Those of jsdom take none. */
export function adoptSheets(tree: DocumentOrShadowRoot, sheets: CSSStyleSheet[]): void {
  if (sheets.length && tree.adoptedStyleSheets)
    tree.adoptedStyleSheets = [...new Set([...tree.adoptedStyleSheets, ...sheets])];
}
