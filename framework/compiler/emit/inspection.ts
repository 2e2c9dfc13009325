// What compiled code tells the inspector. All of it is empty but on the development server.
import type { ESTree } from "vite";
import { attributeOf, type FunctionNode, wrapped } from "../analyse/ast.ts";
import { roleOf } from "../analyse/components.ts";
import { functionName } from "../analyse/function-uses.ts";
import type { TemplateElement } from "../analyse/template.ts";
import { type Code, js, quote } from "../code.ts";
import type { Context } from "./context.ts";

/** The name under which the plugin imports `oriel/inspector-internal` into each module. */
export const INSPECTOR = "_orielInspector";

function nameOf(fn: FunctionNode, { scopes, file }: Context): string {
  const { type, callee } = wrapped(fn).parent as ESTree.CallExpression | (ESTree.Node & { callee?: never });
  const name = fn.id?.name ?? (attributeOf(fn) === "component" ? "Page" : functionName(fn, scopes));
  if (name) return name;
  if (callee && scopes.orielImport(callee) === "app") return "App";
  if (type !== "ExportDefaultDeclaration") return "Anonymous";
  // `user-card.tsx` gives `UserCard`.
  const stem = file.name.replace(/(\/index)?\.\w+$/, "").replace(/.*\//, "");
  return stem.replace(/(?:^|[-_. ]+)(.)/gu, (_, letter: string) => letter.toUpperCase());
}

/** The statement that says which component is running. */
export function noteComponent(fn: FunctionNode, context: Context): Code[] {
  if (!context.isInspected || roleOf(fn, context.scopes) === "body") return [];
  return [
    `${INSPECTOR}.noteComponent(${quote(nameOf(fn, context))}, ${quote(context.file.place(fn.start))});`,
  ];
}

const placesOf = (elements: TemplateElement[], { file }: Context): string =>
  JSON.stringify(elements.map(({ tag }) => file.place(tag.node.start)));

function elementsOf(element: TemplateElement): TemplateElement[] {
  const children = element.name === "template" ? [] : element.children;
  return [element, ...children.flatMap((child) => (child.kind === "element" ? elementsOf(child) : []))];
}

/** Makes a template's clone say where its elements are written. */
export const noteTemplate = (clone: Code, root: TemplateElement, context: Context): Code =>
  context.isInspected
    ? js`${INSPECTOR}.noteTemplate(${clone}, ${placesOf(elementsOf(root), context)})`
    : clone;

/** The same for one element, which may be a server's. */
export const noteElement = (variable: string, element: TemplateElement, context: Context): Code =>
  `${INSPECTOR}.noteElements([${variable}], ${placesOf([element], context)});`;
