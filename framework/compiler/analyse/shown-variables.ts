import type { ESTree } from "vite";
import { attributeOf, enclosingFunction, isFunction, isJsx, type Node, wrapped } from "./ast.ts";
import { holdsState } from "./flow/changes.ts";
import { isCalledAtOnce, runsLater } from "./flow/timing.ts";
import { memoised } from "./memoised.ts";
import { isAssigned, type Name } from "./names.ts";
import type { Binding, Scopes } from "./scopes.ts";

/** Whether JSX evaluates this use of a name for what it shows, and not for a listener, a `ref` or a `bind:`. */
export function isShownUse(use: Node): boolean {
  if (use.type !== "Identifier" || isAssigned(use)) return false;
  for (let node: Node = use; node.parent && !runsLater(node); node = node.parent) {
    if (node.parent.type === "JSXExpressionContainer")
      return !/^(on|bind:|ref$)/.test(attributeOf(node) ?? "");
  }
  return false;
}

/** An object of accessors alone keeps its values elsewhere, perhaps in signals. */
const holdsValues = ({ properties }: ESTree.ObjectExpression): boolean =>
  !properties.length || properties.some((one) => one.type !== "Property" || one.kind === "init");

const isCollection = (value: Node | undefined, scopes: Scopes): boolean =>
  value?.type === "ArrayExpression" ||
  (value?.type === "ObjectExpression" && holdsValues(value)) ||
  (value?.type === "NewExpression" && /^(Map|Set)$/.test(scopes.globalName(value.callee) ?? ""));

/** Whether a view shows a `let`, or a plain collection, that is changed after its function has returned. */
export const isShownVariable = memoised(
  (variable: Binding, scopes): boolean =>
    (variable.kind === "variable" || isCollection(variable.value, scopes)) &&
    variable.references.some(isShownUse) &&
    holdsState(variable, scopes),
);

/**
 * What of a plain collection a use shows: the fields that it names, as in `cart.lines.length`, and whether it goes
 * through the items there, as in `cart.lines.map(…)`. Nothing if it only hands the collection on.
 */
export function shownPart(use: Name, scopes: Scopes): { path: string[]; isWalked: boolean } | undefined {
  if (!isCollection(scopes.bindings.get(use)!.value, scopes)) return undefined;
  const path = [use.name];
  for (let node = wrapped(use); ; node = wrapped(node.parent!)) {
    const parent = node.parent!;
    if (parent.type === "SpreadElement") return { path, isWalked: true };
    if (parent.type !== "MemberExpression" || parent.object !== node)
      return path.length > 1 ? { path, isWalked: false } : undefined;
    if (parent.computed) return undefined;
    const call = wrapped(parent).parent!;
    const { name } = parent.property as Name;
    // `has` and `get` look at one entry, which a change to another leaves right.
    if (call.type === "CallExpression" && call.callee === wrapped(parent))
      return /^(has|get|at|includes)$/.test(name) ? undefined : { path, isWalked: true };
    path.push(name);
  }
}

/** The outermost tag around a use of a name, if the use is a child that is shown whenever that tag is. */
function alwaysShownIn(use: Node): Node | undefined {
  const container = wrapped(use).parent!;
  if (container.type !== "JSXExpressionContainer" || !isJsx(container.parent!)) return undefined;
  let root = container.parent!;
  while (isJsx(root.parent!)) root = root.parent!;
  return root;
}

/** Whether JSX is the value of a `const` that is only ever a child, and plainly one in several places at once. */
export function isShownRepeatedly(view: Node, scopes: Scopes): boolean {
  const declarator = wrapped(view).parent!;
  const variable = declarator.type === "VariableDeclarator" ? scopes.bindings.get(declarator.id) : undefined;
  const home = enclosingFunction(view);
  if (variable?.kind !== "const" || !home) return false;
  const roots = variable.references.map(alwaysShownIn);
  const isInEachRow = (root: Node): boolean => {
    const fn = enclosingFunction(root);
    const holder = wrapped(root).parent!;
    const isWholeRow =
      isFunction(holder) || (holder.type === "ReturnStatement" && holder.parent === fn?.body);
    return fn !== home && isWholeRow && isCalledAtOnce(fn!);
  };
  return roots.every((root) => !!root) && (new Set(roots).size < roots.length || roots.some(isInEachRow));
}
