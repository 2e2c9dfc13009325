import {
  classesByTag,
  type DefinedClass,
  DEFINITION,
  type Definition,
  made,
  makeDefinition,
} from "../element/definition.ts";
import { adoptView, element } from "../element/element.ts";
import { withFormOptions } from "../element/form-control.ts";
import { shown } from "../element/instance.ts";
import type { ElementOptions } from "../element/types.ts";

/** What the browser, or an instance, has taken from a definition for good. */
const fixedParts = ({ tag, props, shadow }: Definition): string =>
  JSON.stringify([tag, props, shadow], (_, value: unknown) =>
    typeof value === "function" ? String(value) : value,
  );

/** Brings every definition up to date with its options and its base, and every instance with its definition. */
function refresh(): void {
  const before = new Map<Definition, Definition>();
  for (const [definition, { options, view }] of made) {
    before.set(definition, { ...definition });
    Object.assign(definition, makeDefinition(options, view));
  }
  for (const reference of shown) {
    const instance = reference.deref();
    if (!instance) {
      shown.delete(reference);
      continue;
    }
    const { definition, container } = instance;
    const { styles, view } = before.get(definition)!;
    const tree = container!.getRootNode() as Document;
    if (tree.adoptedStyleSheets && (definition.shadow || container!.isConnected)) {
      const dropped = styles.filter((sheet) => !definition.styles.includes(sheet));
      tree.adoptedStyleSheets = tree.adoptedStyleSheets.filter((sheet) => !dropped.includes(sheet));
      instance.adoptStyles(tree);
    }
    if (instance.root && view !== definition.view) instance.show();
  }
}

/**
 * Stands for `element` after an edit; `this` is the class from before it. A tag can be defined only once, so that
 * class stays and takes the new view and styles. Any other change reloads the page.
 */
export function redefine(
  this: DefinedClass | undefined,
  given: ElementOptions,
  view: Definition["view"],
): unknown {
  const Class = this ?? classesByTag.get(given.tag!);
  if (!Class) return element(given, view as never);

  const options = given.form ? withFormOptions(given) : given;
  const definition = Class[DEFINITION];
  const earlier = made.get(definition)!;
  const isSameKind = options.base === earlier.options.base && !options.form === !earlier.options.form;
  if (isSameKind && fixedParts(makeDefinition(options, view)) === fixedParts(definition)) {
    made.set(definition, { options, view: adoptView(view) });
    refresh();
  } else {
    location.reload();
  }
  return Class;
}
