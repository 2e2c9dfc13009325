import type { ESTree } from "vite";
import { doesWork, forEachChild, isFunction, isJsx, type Node, unwrap } from "../analyse/ast.ts";
import { callsPlainElement } from "../analyse/elements.ts";
import type { Value } from "../analyse/tags.ts";
import { type Code, js, type Span } from "../code.ts";
import { thunk } from "./built.ts";
import type { Context } from "./context.ts";
import { emitFunction, emitMethod } from "./functions.ts";
import { emitJsxExpression } from "./jsx.ts";
import { emitLiveName } from "./live-names.ts";
import { emitChange, emitShownVariable } from "./plain-variables.ts";
import { emitRefTarget } from "./props.ts";
import { emitPause } from "./resumable.ts";
import { emitSelection } from "./selection.ts";
import { emitTransferredCall } from "./transferred-calls.ts";

/** The code that takes a node's place, or undefined if only nodes under it may change. */
function rewrite(node: Node, context: Context): Code | undefined {
  const decided = context.replacements.get(node);
  if (decided) return decided.emit();
  context.offset = node.start;
  if (isJsx(node)) return emitJsxExpression(node, context);
  if (isFunction(node)) return emitFunction(node, context);
  switch (node.type) {
    case "Identifier":
      // It spares the app the code for forms and for uncompiled async views.
      if (callsPlainElement(node, context.scopes)) return context.helper("defineElement");
      return emitLiveName(node, context) ?? emitRefTarget(node, context) ?? emitShownVariable(node, context);
    case "AssignmentExpression":
    case "UpdateExpression":
      return emitChange(node, context);
    case "MemberExpression":
      return emitRefTarget(node, context);
    case "Property":
      return emitMethod(node as ESTree.ObjectProperty, context);
    case "CallExpression":
      return emitTransferredCall(node, context) ?? emitChange(node, context);
    case "BinaryExpression":
      return emitSelection(node, context);
    case "AwaitExpression":
    case "ForOfStatement":
    case "LabeledStatement":
    case "VariableDeclaration":
      return emitPause(node, context);
    default:
      return undefined;
  }
}

/** The node's source, with whatever under it needs rewriting rewritten. */
export function printInside(node: Node, context: Context, { start, end }: Span = node): Code {
  const edits: [Node, Code][] = [];
  const visit = (child: Node): void => {
    if (child.end <= start || child.start >= end) return;
    const code = rewrite(child, context);
    if (code === undefined) forEachChild(child, visit);
    else edits.push([child, code]);
  };
  forEachChild(node, visit);

  const parts: Code[] = [];
  for (const [edited, code] of edits.sort(([a], [b]) => a.start - b.start)) {
    parts.push({ start, end: edited.start }, { origin: edited.start }, code);
    start = edited.end;
  }
  parts.push({ start, end });
  return parts;
}

export function print(node: Node, context: Context): Code {
  const code = rewrite(node, context);
  return code === undefined ? printInside(node, context) : [{ origin: node.start }, code];
}

/** An expression that is safe as an argument, as the right side of `=` and as the body of an arrow. */
export function printValue(node: Node, context: Context): Code {
  const code = print(node, context);
  return node.type === "SequenceExpression" || context.file.text[node.start] === "{" ? js`(${code})` : code;
}

/** An expression that is safe beside any operator. */
export function printOperand(node: Node, context: Context): Code {
  const code = print(node, context);
  return /^(Identifier|Literal|(Member|Call|Parenthesized|Chain)Expression)$/.test(node.type)
    ? code
    : js`(${code})`;
}

/** Code that an effect evaluates. Under `$once` the effect sees none of it. */
export const tracked = (code: Code, context: Context): Code =>
  context.at.once ? context.call("untrack", thunk(code)) : code;

/** The value of an attribute, for an effect to evaluate. */
export function printTracked(value: Value, context: Context): Code {
  return value.expression
    ? tracked(printValue(value.expression, context), context)
    : JSON.stringify(value.literal);
}

/** Whether evaluating it once is as good as following it. */
export function isConstant({ expression }: Value, context: Context): boolean {
  if (!expression) return true;
  const replacement = context.replacements.get(expression);
  if (replacement) return !replacement.isLive;
  const node = unwrap(expression);
  return isFunction(node) || (node.type === "Identifier" && !context.liveOf(node));
}

/** Whether it needs an effect of its own. */
export const isCostly = (expression: Node, context: Context): boolean =>
  !context.replacements.has(expression) && doesWork(expression);

/** Code that starts with a parenthesis would continue the line above, in a file without semicolons. */
export function parenthesised(node: Node, code: Code): Code {
  let outer = node;
  while (outer.type !== "ExpressionStatement" && outer.parent?.start === node.start) outer = outer.parent;
  const startsStatement =
    outer.type === "ExpressionStatement" && /^(Program|BlockStatement|SwitchCase)$/.test(outer.parent!.type);
  return js`${startsStatement ? ";" : ""}(${code})`;
}
