import type { ESTree } from "vite";
import { contains, type FunctionNode, isFunction, isJsx, isTypeOnly, type Node, unwrap } from "./ast.ts";

/** The body of a row's callback: declarations and calls, and then a view or a choice between two such bodies. */
export interface RowBody {
  statements: (ESTree.VariableDeclaration | ESTree.Function | ESTree.ExpressionStatement)[];
  /** An absent view is a `return` with nothing, or the end of the callback. */
  outcome: { view: Node | null } | { test: Node; whenTrue: RowBody; whenFalse: RowBody };
}

/** A `.map`, or an `Array.from` with a callback, that can be a keyed list. */
export interface ListPlan {
  node: Node;
  items: Node;
  /** Whether the call is cut short when there are no items: `items?.map(…)`. */
  optional: boolean;
  /** Whether `items` must go through `Array.from`: it may be no more than a length. */
  arrayLike: boolean;
  callback: FunctionNode;
  body: RowBody;
}

const statementsOf = (node: Node): Node[] => (node.type === "BlockStatement" ? node.body : [node]);

function alwaysReturns(node: Node): boolean {
  const last = statementsOf(node).at(-1);
  if (last?.type !== "IfStatement") return last?.type === "ReturnStatement";
  return !!last.alternate && alwaysReturns(last.consequent) && alwaysReturns(last.alternate);
}

/** Undefined if there is a statement that could not be kept up to date, such as a loop or an assignment. */
function readBody(all: Node[]): RowBody | undefined {
  const statements: RowBody["statements"] = [];
  for (const [index, node] of all.entries()) {
    const rest = all.slice(index + 1);
    // A function below a `return` is hoisted above it.
    if (/^(Return|If)Statement$/.test(node.type) && rest.some(isFunction)) return undefined;
    if (node.type === "ReturnStatement") return { statements, outcome: { view: node.argument } };
    if (node.type === "IfStatement") {
      // What follows joins the `else`, so it must not be able to see declarations made there.
      const leaks =
        node.alternate?.type === "BlockStatement" && rest.length && !alwaysReturns(node.alternate);
      if (!alwaysReturns(node.consequent) || leaks) return undefined;
      const whenTrue = readBody(statementsOf(node.consequent));
      const whenFalse = readBody([...(node.alternate ? statementsOf(node.alternate) : []), ...rest]);
      return whenTrue && whenFalse && { statements, outcome: { test: node.test, whenTrue, whenFalse } };
    }
    if (
      (node.type === "VariableDeclaration" && node.kind === "const") ||
      node.type === "FunctionDeclaration" ||
      (node.type === "ExpressionStatement" && node.expression.type === "CallExpression")
    ) {
      statements.push(node as RowBody["statements"][number]);
    } else if (!isTypeOnly(node) && node.type !== "EmptyStatement") {
      return undefined;
    }
  }
  return { statements, outcome: { view: null } };
}

/** The call, if the expression ends in `.map(…)`. */
function mapCall(
  expression: Node,
): (ESTree.CallExpression & { callee: ESTree.StaticMemberExpression }) | undefined {
  let call = unwrap(expression);
  if (call.type === "ChainExpression") call = unwrap(call.expression);
  if (call.type !== "CallExpression") return undefined;
  const { callee } = call;
  const isMap = callee.type === "MemberExpression" && !callee.computed && callee.property.name === "map";
  return isMap ? (call as ReturnType<typeof mapCall>) : undefined;
}

/** The call, if the expression is `Array.from(…)`. */
function fromCall(expression: Node): ESTree.CallExpression | undefined {
  const call = unwrap(expression);
  if (call.type !== "CallExpression" || call.callee.type !== "MemberExpression") return undefined;
  const { object, property, computed } = call.callee;
  const isFrom =
    object.type === "Identifier" && object.name === "Array" && !computed && property.name === "from";
  return isFrom && call.arguments[0]?.type !== "SpreadElement" ? call : undefined;
}

function returnsJsx({ outcome }: RowBody): boolean {
  if ("test" in outcome) return returnsJsx(outcome.whenTrue) || returnsJsx(outcome.whenFalse);
  return !!outcome.view && (contains(outcome.view, isJsx) || !!planList(outcome.view));
}

export function planList(expression: Node): ListPlan | undefined {
  const map = mapCall(expression);
  const call = map ?? fromCall(expression);
  const callback = call?.arguments.length === (map ? 1 : 2) && unwrap(call.arguments.at(-1)!);
  if (!callback || !isFunction(callback) || callback.async || callback.generator) return undefined;
  if (callback.params.length > 2 || callback.params.some(({ type }) => type === "RestElement"))
    return undefined;

  const source = callback.body!;
  const body =
    source.type === "BlockStatement" ? readBody(source.body) : { statements: [], outcome: { view: source } };
  if (!body || !returnsJsx(body)) return undefined;
  const optional = unwrap(expression).type === "ChainExpression";
  return {
    node: call,
    items: map?.callee.object ?? call.arguments[0],
    optional,
    arrayLike: !map,
    callback,
    body,
  };
}
