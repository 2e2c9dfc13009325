import type { ESTree } from "vite";
import {
  contains,
  type FunctionNode,
  forEachChild,
  isFunction,
  isJsx,
  isTypeOnly,
  literalOf,
  type Node,
  pauses,
  unwrap,
} from "../analyse/ast.ts";
import { functionName } from "../analyse/components.ts";
import { ownStateReads } from "../analyse/own-state.ts";
import { declaredBy, isAssigned } from "../analyse/scopes.ts";
import { type Code, join, js } from "../code.ts";
import { asBlock, asFunction, block, type Built } from "./built.ts";
import { emitChild } from "./children.ts";
import type { Context } from "./context.ts";
import { emitJsx, withAwaitedValues } from "./jsx.ts";
import { bindPattern, flushPending, type Pending } from "./live-names.ts";
import { print, printValue } from "./print.ts";
import { generator } from "./resumable.ts";

/** What a component returns is live, like any child, unless it cannot change. */
function emitResult(expression: Node, fn: FunctionNode, context: Context): Built {
  const node = unwrap(expression);
  const plain = (): Built => ({ setup: [], value: printValue(expression, context) });
  const view = (): Built => (isJsx(node) ? emitJsx(node, context) : emitChild(expression, context));

  if (fn.async) {
    if (!contains(node, isJsx, true) || isFunction(node) || (!isJsx(node) && pauses(node))) return plain();
    // Described and not yet built: a run that has been superseded builds nothing.
    const describe = (): Built => ({ setup: [], value: context.call("blueprint", asFunction(view())) });
    return isJsx(node) ? withAwaitedValues(node, context, describe) : describe();
  }
  const isFixed =
    isFunction(node) ||
    literalOf(node) ||
    /^(Object|New|This)Expression$/.test(node.type) ||
    (node.type === "Identifier" && !context.liveOf(node));
  return isFixed ? plain() : view();
}

function replaceReturns(node: Node, fn: FunctionNode, context: Context): void {
  if (node.type === "ReturnStatement" && node.argument) {
    const { argument } = node;
    context.replacements.set(node, () => {
      const result = emitResult(argument, fn, context);
      const statements = [...result.setup, js`return ${result.value};`];
      // Generated names are unique, so they need no block of their own.
      return node.parent!.type === "BlockStatement" ? join(statements, "\n") : block(statements);
    });
  } else if (!isFunction(node)) {
    forEachChild(node, (child) => replaceReturns(child, fn, context));
  }
}

/** Keeps `const { a, b } = props` live, as if it had been written among the parameters. */
function replaceDestructuring(statement: Node, props: Node, context: Context): void {
  if (statement.type !== "VariableDeclaration") return;
  const { bindings } = context.scopes;
  const isOfProps = ({ id, init }: ESTree.VariableDeclarator): boolean =>
    id.type === "ObjectPattern" &&
    !!init &&
    bindings.get(unwrap(init)) === bindings.get(props) &&
    !declaredBy(id).some((name) => bindings.get(name)!.references.some(isAssigned));
  if (!statement.declarations.some(isOfProps)) return;

  const pending: Pending[] = [];
  for (const declarator of statement.declarations) {
    if (isOfProps(declarator))
      bindPattern(declarator.id, { read: bindings.get(props)!.name }, "props", context, pending);
    else pending.push((out) => out.push(js`${statement.kind} ${print(declarator, context)};`));
  }
  context.replacements.set(statement, () => [";", join(flushPending(pending), "\n")]);
}

function emitBody(fn: FunctionNode, props: Node | undefined, pending: Pending[], context: Context): Code {
  const body = fn.body!;
  if (body.type !== "BlockStatement") {
    const prologue = flushPending(pending);
    const { setup, value } = emitResult(body, fn, context);
    return asBlock({ setup: [...prologue, ...setup], value });
  }

  replaceReturns(body, fn, context);
  if (props?.type === "Identifier")
    for (const statement of body.body) replaceDestructuring(statement, props, context);

  const parts: Code[] = ["{", flushPending(pending).map((statement) => ["\n", statement])];
  let copied = body.start + 1;
  for (const statement of body.body) {
    parts.push({ start: copied, end: statement.start });
    if (context.development && !fn.async && !isFunction(statement) && !isTypeOnly(statement)) {
      parts.push(js`${context.call("markStatement", context.place(statement))}; `);
    }
    parts.push(print(statement, context));
    copied = statement.end;
  }
  return [parts, { start: copied, end: body.end }];
}

export function emitComponent(fn: FunctionNode, context: Context): Code {
  const [first, ...others] = fn.params as Node[];
  const props = first?.type === "AssignmentPattern" ? first.left : first;
  const pending: Pending[] = [];
  let parameter: Code = props ? { start: props.start, end: props.end } : "";
  if (props?.type === "ObjectPattern") {
    parameter = context.fresh("props");
    bindPattern(props, { read: parameter }, "props", context, pending);
  }

  for (const use of fn.async && context.development ? ownStateReads(fn, context.scopes) : []) {
    const { start, end } = use;
    context.replacements.set(use, () => context.call("readOwnState", { start, end }, context.place(use)));
  }

  const name = functionName(fn, context.scopes);
  let body = emitBody(fn, props, pending, context);
  const fallback = first?.type === "AssignmentPattern" ? js` = ${print(first.right, context)}` : "";
  if (fn.async) {
    const outer = context.fresh("props");
    const steps = generator(fn, parameter, body);
    const place = context.place(fn, name ? `<${name}>` : "The async component");
    body = block([js`return ${context.call("asyncComponent", outer, steps, place, context.site(fn))};`]);
    parameter = outer;
  }

  const parameters = join([[parameter, fallback], ...others.map((other) => print(other, context))], ", ");
  if (fn.type === "ArrowFunctionExpression") return js`(${parameters}) => ${body}`;
  return js`function ${fn.id ? { start: fn.id.start, end: fn.id.end } : ""}(${parameters}) ${body}`;
}
