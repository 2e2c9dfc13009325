import { adoptSheets, css, type StyleList, type Styles } from "./css.ts";

// A page's style sheets do not reach into a shadow root. The compiler gives each root the scoped styles of the
// components that its module imports, as their texts by name.

const sheets = /* @__PURE__ */ new Map<string, Styles>();

/** One sheet serves every root, so an edit in development reaches them all. */
function sheetsOf(texts: Record<string, string>): Styles[] {
  return Object.entries(texts).map(([name, cssText]) => {
    const sheet = sheets.get(name) ?? css(cssText);
    sheets.set(name, sheet);
    if (__DEV__ && sheet.cssText !== cssText) Object.assign(sheet, { cssText }).replaceSync?.(cssText);
    return sheet;
  });
}

/** The options of an element, with scoped styles after its own. */
export function withScopedStyles<Options extends { styles?: StyleList }>(
  options: Options,
  texts: Record<string, string>,
): Options {
  return { ...options, styles: [options.styles ?? [], sheetsOf(texts)] };
}

/** Adds scoped styles to the shadow root that `target` is, or is in. */
export function adoptScopedStyles<Target extends Node | undefined>(
  target: Target,
  texts: Record<string, string>,
): Target {
  const root = target?.getRootNode();
  if (root instanceof ShadowRoot) adoptSheets(root, sheetsOf(texts));
  return target;
}
