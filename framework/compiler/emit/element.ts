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
import { type TemplateElement, type TemplateNode, withoutNoscriptContent } from "../analyse/template.ts";
import { type Code, js } from "../code.ts";
import { Bindings, emitAttributes } from "./attributes.ts";
import { asFunction, type Built } from "./built.ts";
import { emitChild } from "./children.ts";
import type { Context } from "./context.ts";
import { isLikelyText } from "./holes.ts";
import { noteTemplate } from "./inspection.ts";
import { emitJsx } from "./jsx.ts";
import { printValue } from "./print.ts";

/** How each child of a template gets its nodes. */
class Layout {
  context: Context;
  /** Elements whose children must be told where they are: for the namespace, or for a foreign provider's sake. */
  placed = new Set<TemplateElement>();
  /** Holes that start as a text node in the template, and share its effect. Others are inserted as blocks. */
  textHoles = new Set<TemplateNode>();

  constructor(root: TemplateElement, context: Context) {
    this.context = context;
    this.visit(root, false);
  }

  visit(element: TemplateElement, isPlaced: boolean): void {
    isPlaced ||= isCustomTag(element.name) || ownNamespace(element.name) !== HTML;
    if (isPlaced) this.placed.add(element);
    for (const child of element.children) {
      if (child.kind === "element") this.visit(child, isPlaced);
      else if (child.kind === "hole" && !isPlaced && isLikelyText(child.expression, this.context))
        this.textHoles.add(child);
    }
  }

  isInTemplate(child: TemplateNode): boolean {
    return child.kind === "element" || child.kind === "text" || this.textHoles.has(child);
  }

  needsCode(node: TemplateNode): boolean {
    if (node.kind !== "element") return node.kind !== "text";
    return (
      !!(node.bound.length || node.spread || "autofocus" in node.fixed) ||
      node.children.some((child) => this.needsCode(child))
    );
  }

  /** `built` is the namespace that the builder would use for it unless told otherwise. */
  shape(element: TemplateElement, inherited: string, built: string): Shape {
    const namespace = namespaceOf(element.name, inherited);
    const attributes = namespace === built ? element.fixed : { $ns: namespace, ...element.fixed };
    const children = element.children
      .filter((child) => this.isInTemplate(child))
      .map((child): Shape => {
        if (child.kind === "element")
          return this.shape(
            child,
            childNamespace(element.name, namespace, element.fixed.encoding),
            namespace,
          );
        return child.kind === "text" ? child.text : "";
      });
    return children.length || Object.keys(attributes).length
      ? [element.name, attributes, ...children]
      : [element.name];
  }
}

/** Finds the nodes that need code, by the shortest way from one already found, and emits that code. */
function emitNode(element: TemplateElement, variable: string, layout: Layout, bindings: Bindings): void {
  const { context } = layout;
  const parent = element.name === "template" ? `${variable}.content` : variable;
  const nodes = element.children.filter((child) => layout.isInTemplate(child));
  const variables = new Map<TemplateNode, string>();
  let known = { index: 0, path: `${parent}.firstChild` };

  function find(node: TemplateNode): string {
    let name = variables.get(node);
    if (name) return name;
    const index = nodes.indexOf(node);
    const [ahead, behind] = [index - known.index, nodes.length - 1 - index];
    const path =
      behind + 1 < ahead + +!variables.size
        ? `${parent}.lastChild${".previousSibling".repeat(behind)}`
        : known.path + ".nextSibling".repeat(ahead);
    name = context.fresh(node.kind === "element" ? node.name : "text");
    // A hole's variable holds a region once the hole has been given more than text.
    bindings.walk.push(`${node.kind === "hole" ? "let" : "const"} ${name} = ${path};`);
    variables.set(node, name);
    known = { index, path: name };
    return name;
  }

  element.children.forEach((child, position) => {
    if (child.kind === "text" || !layout.needsCode(child)) return;
    if (child.kind === "element") return emitNode(child, find(child), layout, bindings);
    if (child.kind === "hole" && layout.textHoles.has(child)) {
      const hole = find(child);
      return bindings.onChange(
        printValue(child.expression, context),
        (value) => js`${hole} = ${context.call("fill", hole, value)}`,
      );
    }
    const built = child.kind === "tag" ? emitJsx(child.node, context) : emitChild(child.expression, context);
    const next = element.children.find((other, index) => index > position && layout.isInTemplate(other));
    let block: Code = built.value;
    if (layout.placed.has(element)) block = context.call("within", variable, asFunction(built));
    else bindings.children.push(...built.setup);
    bindings.children.push(js`${context.call("insert", parent, block, next && find(next))};`);
  });
  emitAttributes(element, variable, bindings);
}

/** Whether merely creating it in the page would fetch, play or run something. */
function actsWhenCreated(node: TemplateNode): boolean {
  if (node.kind !== "element") return false;
  const fetches =
    Object.keys(node.fixed).some((name) => /^(src|srcset|poster|is)$/.test(name)) || node.name === "image";
  return fetches || isCustomTag(node.name) || node.children.some(actsWhenCreated);
}

export function emitElement(written: TemplateElement, context: Context): Built {
  const root = withoutNoscriptContent(written);
  const layout = new Layout(root, context);
  const shape = layout.shape(root, HTML, HTML);
  const template = isSharedTag(root.name)
    ? context.template("sharedTemplate", shape, layout.shape(root, SVG, SVG))
    : context.template(actsWhenCreated(root) ? "inertTemplate" : "template", shape);
  const clone = noteTemplate([{ origin: root.tag.node.start }, `${template}()`], root, context);
  const result = (element: Code): Code =>
    /^(title|meta|link|base)$/.test(root.name) ? context.call("headTag", element) : element;
  if (!layout.needsCode(root)) return { setup: [], value: result(clone) };

  const bindings = new Bindings(context);
  const variable = context.declare(bindings.walk, root.name, clone);
  emitNode(root, variable, layout, bindings);
  return { setup: bindings.statements(), value: result(variable) };
}
