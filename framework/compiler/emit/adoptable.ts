import { isCustomTag } from "../../dom/rules/attribute-rules.ts";
import {
  childNamespace,
  HTML,
  isSharedTag,
  namespaceOf,
  ownNamespace,
  SVG,
} from "../../dom/rules/namespace-rules.ts";
import type { Shape } from "../../dom/template.ts";
import { writtenNames } from "../../hydrate/format/written-attributes.ts";
import {
  hasEditableText,
  type TemplateElement,
  type TemplateNode,
  withoutNoscriptContent,
} from "../analyse/template.ts";
import { type Code, js } from "../code.ts";
import { Bindings, emitAttributes } from "./attributes.ts";
import { asFunction, type Built } from "./built.ts";
import { emitChild } from "./children.ts";
import type { Context } from "./context.ts";
import { isLikelyText } from "./holes.ts";
import { noteElement } from "./inspection.ts";
import { emitJsx } from "./jsx.ts";
import { printValue } from "./print.ts";

// The output for an app that hydrates. A template gives the nodes that need code, whether it has cloned them
// or found them in the server's HTML, and the bindings are the browser's usual ones.

const childrenOf = ({ children }: TemplateElement): TemplateNode[] =>
  children.filter((child) => child.kind !== "text" || child.text);

/** As the browser's shape, but with an empty text for every hole. */
function shapeOf(element: TemplateElement, inherited: string, built: string): Shape {
  const namespace = namespaceOf(element.name, inherited);
  const children = childrenOf(element).map((child): Shape => {
    if (child.kind === "element")
      return shapeOf(child, childNamespace(element.name, namespace, element.fixed.encoding), namespace);
    return child.kind === "text" ? child.text : "";
  });
  return [
    element.name,
    namespace === built ? element.fixed : { $ns: namespace, ...element.fixed },
    ...children,
  ];
}

const hasBindings = ({ bound, spread, fixed }: TemplateElement): boolean =>
  !!(bound.length || spread || "autofocus" in fixed);

class Walk {
  context: Context;
  bindings: Bindings;
  /** For each node that needs code, its variable, and the child indexes that lead to it. */
  variables: string[] = [];
  paths: number[][] = [];

  constructor(context: Context) {
    this.context = context;
    this.bindings = new Bindings(context);
  }

  find(hint: string, path: number[]): string {
    this.paths.push(path);
    this.variables.push(this.context.fresh(hint));
    return this.variables.at(-1)!;
  }

  visit(element: TemplateElement, path: number[], isPlaced: boolean): void {
    const { context, bindings } = this;
    isPlaced ||= isCustomTag(element.name) || ownNamespace(element.name) !== HTML;
    let found = path.length ? undefined : this.find(element.name, path);
    const variable = (): string => (found ??= this.find(element.name, path));
    if (context.isInspected) bindings.walk.push(noteElement(variable(), element, context));

    childrenOf(element).forEach((child, index) => {
      if (child.kind === "text") return;
      if (child.kind === "element") return this.visit(child, [...path, index], isPlaced);
      const hole = this.find("hole", [...path, index]);
      if (child.kind === "hole" && !isPlaced && isLikelyText(child.expression, context)) {
        const fill = (value: string): Code => js`${hole} = ${context.call("fill", hole, value)}`;
        return bindings.onChange(printValue(child.expression, context), fill);
      }
      let built = child.kind === "tag" ? emitJsx(child.node, context) : emitChild(child.expression, context);
      if (isPlaced) built = { setup: [], value: context.call("within", variable(), asFunction(built)) };
      bindings.children.push(js`${context.call("place", hole, asFunction(built))};`);
    });

    if (!hasBindings(element) && !hasEditableText(element)) return;
    const names = writtenNames(element.bound);
    if (names.length)
      bindings.walk.push(js`${context.call("expectBindings", variable(), JSON.stringify(names))};`);
    emitAttributes(element, variable(), bindings);
  }
}

export function emitAdoptable(written: TemplateElement, context: Context): Built {
  const root = withoutNoscriptContent(written);
  const walk = new Walk(context);
  walk.visit(root, [], false);
  const { node } = root.tag;
  const plan = {
    site: JSON.parse(context.site(node)!) as string,
    shape: shapeOf(root, HTML, HTML),
    inSvg: isSharedTag(root.name) ? shapeOf(root, SVG, SVG) : undefined,
    paths: walk.paths,
    place: context.development ? context.file.place(node.start) : undefined,
  };
  const nodes = js`let [${walk.variables.join(", ")}] = ${{ origin: node.start }}${context.template("adoptable", plan)}();`;
  const [element] = walk.variables;
  return {
    setup: [nodes, ...walk.bindings.statements()],
    value: /^(title|meta|link|base)$/.test(root.name) ? context.call("headTag", element) : element,
  };
}
