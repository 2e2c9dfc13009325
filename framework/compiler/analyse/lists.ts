import type { ESTree } from "vite";
import {
  contains,
  encloses,
  type FunctionNode,
  isFunction,
  isJsx,
  type Node,
  resultsOf,
  unwrap,
} from "./ast.ts";
import { type Body, planBody } from "./body/plan.ts";
import { valuesGivenTo } from "./components.ts";
import { mentionsOf } from "./flow/timing.ts";
import { memoised } from "./memoised.ts";
import { keyOf } from "./rounds.ts";
import { isSameExpression } from "./same-expression.ts";
import type { Scopes } from "./scopes.ts";

/** A `.map`, or an `Array.from` with a callback, that can be a keyed list. */
export interface ListPlan {
  node: Node;
  items: Node;
  /** Whether the call is cut short when there are no items: `items?.map(…)`. */
  optional: boolean;
  /** Whether `items` must go through `Array.from`: it may be no more than a length. */
  arrayLike: boolean;
  callback: FunctionNode;
  body: Body;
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

/** Whether a function's code needs to be that of a function of its own. */
export const usesOwnCall = (fn: FunctionNode): boolean =>
  fn.type !== "ArrowFunctionExpression" &&
  contains(
    fn.body!,
    (node) => node.type === "ThisExpression" || (node as { name?: string }).name === "arguments",
    true,
  );

/** The one key of all the JSX that a row's variable is given, as in `let row; if (…) row = <A key={id} />; …`. */
export function keyOfVariable(name: Node, within: Node, scopes: Scopes): Node | undefined {
  const keys = valuesGivenTo(name, scopes).map(keyOf);
  const [first] = keys;
  if (!first || !encloses(within, scopes.bindings.get(name)!.id)) return undefined;
  const isSame = (key: Node | undefined): boolean => !!key && isSameExpression(first, key, scopes);
  const isInReach = [...mentionsOf(first, scopes)].every((one) => scopes.resolve(one.name, name) === one);
  return isInReach && keys.every(isSame) ? first : undefined;
}

export const planList = memoised((expression: Node, scopes): ListPlan | undefined => {
  const map = mapCall(expression);
  const call = map ?? fromCall(expression);
  const callback = call?.arguments.length === (map ? 1 : 2) && unwrap(call.arguments.at(-1)!);
  if (!callback || !isFunction(callback) || callback.async || callback.generator) return undefined;
  if (callback.params.length > 2 || callback.params.some(({ type }) => type === "RestElement"))
    return undefined;

  const isView = (result: Node): boolean =>
    contains(result, isJsx) || !!planList(result, scopes) || !!keyOfVariable(result, callback, scopes);
  if (!resultsOf(callback).some(isView) || usesOwnCall(callback)) return undefined;
  const body = planBody(callback, "row", callback.params, scopes);
  const optional = unwrap(expression).type === "ChainExpression";
  return (
    body && {
      node: call,
      items: map?.callee.object ?? call.arguments[0],
      optional,
      arrayLike: !map,
      callback,
      body,
    }
  );
});
