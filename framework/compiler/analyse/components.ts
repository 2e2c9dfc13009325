import {
  attributeOf,
  branchesOf,
  contains,
  enclosingFunction,
  type FunctionNode,
  isFunction,
  isJsx,
  methodName,
  type Node,
  resultsOf,
  unwrap,
  wrapped,
} from "./ast.ts";
import { isHookName, ORIEL_MAKES_STATE } from "./flow/known-calls.ts";
import { isCalledAtOnce } from "./flow/timing.ts";
import { functionName, holderOf, isCapitalised, orielArgument, usesOf } from "./function-uses.ts";
import { memoised } from "./memoised.ts";
import { declaredBy, isAssigned, type Name } from "./names.ts";
import type { Scopes } from "./scopes.ts";

export type Role =
  | "component"
  /** It may be a component or a plain function. It is compiled both ways, and each call takes the right one. */
  | "either"
  /** It is no tag, but Oriel calls it once for a view, as `render` does its callback. */
  | "body";

const holdsJsx = (fn: FunctionNode): boolean => contains(fn, isJsx, true);

/** The expressions that the variable which `name` stands for is given, if it is one. */
export function valuesGivenTo(name: Node, scopes: Scopes): Node[] {
  const binding = scopes.bindings.get(name);
  const assignments = binding?.references.filter(isAssigned).map((use) => use.parent!) ?? [];
  const values = [
    binding?.value,
    ...assignments.map((one) => (one.type === "AssignmentExpression" ? one.right : undefined)),
  ];
  return values.flatMap((value) => (value ? branchesOf(value) : []));
}

/** Whether an expression is plainly a view: JSX, `children`, or a variable that is given JSX. */
function isView(node: Node, scopes: Scopes): boolean {
  if (isJsx(node) || (methodName(node) ?? (node as Name).name) === "children") return true;
  return valuesGivenTo(node, scopes).some(isJsx);
}

const returnsView = (fn: FunctionNode, scopes: Scopes): boolean =>
  resultsOf(fn).some((one) => isView(one, scopes));

/** Whether it returns `items.map(… => <Row />)`, which a plain caller may take for the array that it is. */
function returnsRows(fn: FunctionNode, scopes: Scopes): boolean {
  return resultsOf(fn).some((result) => {
    const call = result.type === "ChainExpression" ? result.expression : result;
    const callback = call.type === "CallExpression" && call.arguments.at(-1);
    return !!callback && isFunction(callback) && isCalledAtOnce(callback) && returnsView(callback, scopes);
  });
}

/** Whether the two ways to compile it come to the same, as for `() => <Page />`. */
const isSameEitherWay = (fn: FunctionNode): boolean =>
  !fn.async && fn.params[0]?.type !== "ObjectPattern" && isJsx(unwrap(fn.body!));

const takesProps = ({ params: [first, second] }: FunctionNode): boolean =>
  !second && (first?.type === "ObjectPattern" || (first as Name | undefined)?.name === "props");

/** Whether its own statements call for a signal or a hook. A caller that ran it again would lose that state. */
const makesState = (fn: FunctionNode, scopes: Scopes): boolean =>
  contains(fn.body!, (node) => {
    const callee = node.type === "CallExpression" && node.callee;
    return (
      !!callee && (ORIEL_MAKES_STATE.has(scopes.orielImport(callee)) || isHookName((callee as Name).name))
    );
  });

/** The role of a function that another returns, as a higher-order component does. */
function roleAsResult(fn: FunctionNode, scopes: Scopes): Role | undefined {
  const outer = enclosingFunction(fn);
  if (!outer || !resultsOf(outer).includes(fn) || !returnsView(fn, scopes)) return undefined;
  const wrapsComponent = (outer.params as Node[]).flatMap(declaredBy).some(({ name }) => isCapitalised(name));
  if (wrapsComponent) return "component";
  const { references, isExported } = usesOf(outer, scopes);
  const makesTag = (use: Node): boolean =>
    isCalledAtOnce(use) && isCapitalised(holderOf(use.parent!, scopes).name);
  if (references.some(makesTag)) return "component";
  const mayBeUsedSo = isExported || /^with\p{Lu}/u.test(functionName(outer, scopes) ?? "");
  return mayBeUsedSo && takesProps(fn) ? "either" : undefined;
}

/** The role of a function that has a name, or is the default export. */
function roleByName(fn: FunctionNode, scopes: Scopes): Role | undefined {
  const name = functionName(fn, scopes) ?? "";
  const uses = usesOf(fn, scopes);
  const { isTag, isCalled, isExported, isWrapped } = uses;
  const hasCapital = isCapitalised(name);
  const showsView = returnsView(fn, scopes) || (!isCalled && returnsRows(fn, scopes));

  if (isTag && !isExported && !isCalled && !isWrapped) return "component";
  if (showsView && (hasCapital || (isTag && !isCalled)))
    return uses.isInspected && !makesState(fn, scopes) ? "either" : "component";
  if (isTag) return "either";
  if (uses.isDefault && !hasCapital) {
    if (isHookName(name) || !holdsJsx(fn)) return undefined;
    return showsView && !name ? "component" : "either";
  }
  if (!hasCapital)
    return showsView && uses.mayBePicked && (takesProps(fn) || !fn.params.length) ? "either" : undefined;
  if (isWrapped) return isExported && takesProps(fn) ? "either" : undefined;
  if (holdsJsx(fn)) return isCalled && !isExported ? undefined : "either";
  // Without JSX, a capital may also begin a constant, a constructor or a factory.
  return isCalled || uses.isMember || /^[A-Z\d_]{2,}$/.test(name) ? undefined : "either";
}

/** Whether it is the `render` of a story, which gets live args from `oriel/storybook`. */
function rendersStory(fn: FunctionNode, scopes: Scopes): boolean {
  const parent = wrapped(fn).parent!;
  return (
    scopes.holdsStories &&
    parent.type === "Property" &&
    (parent.key as Name).name === "render" &&
    !enclosingFunction(parent) &&
    holdsJsx(fn)
  );
}

/** What a function is to the compiler, if it is more than a plain function. */
export const roleOf = memoised((fn: FunctionNode, scopes): Role | undefined => {
  const parent = wrapped(fn).parent!;
  const isAccessor = parent.type === "Property" && parent.kind !== "init";
  if (!scopes.allowsJsx || !fn.body || fn.generator || isAccessor || parent.type === "MethodDefinition")
    return undefined;

  // The commonest by far, and never more than a function.
  if (!fn.id && (attributeOf(fn)?.startsWith("on") || isCalledAtOnce(fn))) return undefined;

  const given = orielArgument(fn, scopes) ?? (usesOf(fn, scopes).isOnlyBody ? "body" : undefined);
  if (given === "component" || attributeOf(fn) === "component" || rendersStory(fn, scopes))
    return "component";
  if (given) return isSameEitherWay(fn) || fn.async ? undefined : "body";
  if (isCapitalised(attributeOf(fn)) && returnsView(fn, scopes)) return "component";

  const role = roleByName(fn, scopes) ?? roleAsResult(fn, scopes);
  return role === "either" && isSameEitherWay(fn) ? "component" : role;
});

/** The async functions written inline in `resource()`. */
export function isResourceLoader(fn: FunctionNode, scopes: Scopes): boolean {
  const call = wrapped(fn).parent!;
  return (
    fn.async &&
    !fn.generator &&
    call.type === "CallExpression" &&
    scopes.orielImport(call.callee) === "resource"
  );
}

/** Whether a tag is certain to be a component, which spares the app the code for every other kind of tag. */
export function isKnownComponent(tag: Node, scopes: Scopes): boolean {
  if (scopes.orielImport(tag)) return true;
  const binding = scopes.bindings.get(tag);
  if (binding?.from) return !!scopes.importedComponents?.has(binding.name);
  if (!binding?.value || binding.kind === "variable") return false;
  const value = unwrap(binding.value);
  return (
    isFunction(value) || (value.type === "CallExpression" && scopes.orielImport(value.callee) === "lazy")
  );
}
