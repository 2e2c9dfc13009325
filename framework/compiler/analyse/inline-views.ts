import {
  enclosingFunction,
  type FunctionNode,
  isJsx,
  type Node,
  outermostChoice,
  resultsOf,
  unwrap,
  wrapped,
} from "./ast.ts";
import { type Body, planBody } from "./body/plan.ts";
import { roleOf } from "./components.ts";
import { bindingOf } from "./flow/timing.ts";
import { usesOwnCall } from "./lists.ts";
import { memoised } from "./memoised.ts";

/** Whether a function, or a name for it, is called with nothing for no other end than to show the result. */
function isCalledAsChild(use: Node): boolean {
  const call = wrapped(use).parent!;
  if (call.type !== "CallExpression" || call.callee !== wrapped(use) || call.arguments.length) return false;
  const place = outermostChoice(call).parent!;
  return place.type === "JSXExpressionContainer" && isJsx(place.parent!);
}

/**
 * The plan for a piece of a view that is written as a function with no parameters: one that is called where it
 * stands, or a local helper. To call it again at each change would rebuild a branch that is still the chosen one.
 */
export const planInlineView = memoised((fn: FunctionNode, scopes): Body | undefined => {
  if (fn.params.length || fn.async || fn.generator || !enclosingFunction(fn) || isJsx(unwrap(fn.body!)))
    return undefined;
  const uses = bindingOf(fn, scopes)?.references ?? [fn];
  if (!uses.length || !uses.every(isCalledAsChild) || !resultsOf(fn).some(isJsx)) return undefined;
  return roleOf(fn, scopes) || usesOwnCall(fn) ? undefined : planBody(fn, "inline", [], scopes);
});
