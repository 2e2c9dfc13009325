import {
  attributeOf,
  contains,
  enclosingFunction,
  type FunctionNode,
  type Node,
  pauses,
  wrapped,
} from "./ast.ts";
import { bindingOf } from "./flow/timing.ts";
import { memoised } from "./memoised.ts";
import type { Name } from "./names.ts";
import type { Scopes } from "./scopes.ts";

/** Whether an expression is the value of a `<Route>`'s `load`. */
function isGivenAsLoad(value: Node, scopes: Scopes): boolean {
  if (attributeOf(value) !== "load") return false;
  const tag = wrapped(value).parent!.parent!.parent!;
  return tag.type === "JSXOpeningElement" && scopes.orielImport(tag.name) === "Route";
}

/** The type of its parameter is all that marks a loader whose route is in another file. */
function takesRequest(fn: FunctionNode, scopes: Scopes): boolean {
  const annotation = (fn.params[0] as { typeAnnotation?: { typeAnnotation: Node } } | undefined)
    ?.typeAnnotation;
  const type = annotation?.typeAnnotation;
  if (type?.type !== "TSTypeReference" || type.typeName.type !== "Identifier") return false;
  const from = scopes.resolve(type.typeName.name, fn)?.from;
  return from?.module === "oriel/router" && /^(Route|Load)Request$/.test(from.name);
}

/** Whether it is a route's loader, or is written or named inside one, however indirectly. */
function servesLoader(fn: FunctionNode | undefined, scopes: Scopes, seen: Set<Node>): boolean {
  if (!fn || seen.has(fn)) return false;
  seen.add(fn);
  const uses = [fn, ...(bindingOf(fn, scopes)?.references ?? [])];
  return (
    takesRequest(fn, scopes) ||
    uses.some((use) => isGivenAsLoad(use, scopes) || servesLoader(enclosingFunction(use), scopes, seen))
  );
}

/** Whether its body would mean something else in a generator of its own. */
const isTiedToItsFunction = (body: Node): boolean =>
  contains(body, (node) => node.type === "Super" || (node as Name).name === "arguments", true) ||
  contains(body, (node) => node.type === "VariableDeclaration" && /^(var|await using)$/.test(node.kind));

/** The async functions that must still count as their route's loader after an `await`. */
export const resumesAsLoader = memoised(
  (fn: FunctionNode, scopes): boolean =>
    fn.async &&
    !fn.generator &&
    !!fn.body &&
    servesLoader(fn, scopes, new Set()) &&
    (pauses(fn.body) || contains(fn.body, (node) => node.type === "ForOfStatement" && node.await)) &&
    !isTiedToItsFunction(fn.body),
);
