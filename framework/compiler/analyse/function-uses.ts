import { attributeOf, type FunctionNode, methodName, type Node, outermostChoice, wrapped } from "./ast.ts";
import { bindingOf, isCalledAtOnce } from "./flow/timing.ts";
import { memoised } from "./memoised.ts";
import type { Name } from "./names.ts";
import type { Binding, Scopes } from "./scopes.ts";

export const isCapitalised = (name = ""): boolean => /^[_$]*\p{Lu}/u.test(name);

/** Where Oriel's functions take a component, and where some other function that makes a view. */
const VIEW_ARGUMENTS = new Map<string, "component" | "body">([
  ["app 0", "component"],
  ["element 1", "component"],
  ["each 1", "body"],
  ["mount 0", "body"],
  ["render 0", "body"],
  ["renderToStream 0", "body"],
  ["renderToString 0", "body"],
]);

/** What Oriel takes an expression for, if it is an argument that must make a view. */
export function orielArgument(expression: Node, scopes: Scopes): "component" | "body" | undefined {
  const node = wrapped(expression);
  const call = node.parent!;
  if (call.type !== "CallExpression") return undefined;
  return VIEW_ARGUMENTS.get(`${scopes.orielImport(call.callee)} ${(call.arguments as Node[]).indexOf(node)}`);
}

/** What a value is given to, past calls that wrap it, such as `memo(…)`, and past a choice among values. */
export function holderOf(
  value: Node,
  scopes: Scopes,
): { node: Node; name: string | undefined; binding: Binding | undefined; isWrapped: boolean } {
  let node = wrapped(value);
  let isWrapped = false;
  for (let parent = node.parent!; ; parent = node.parent!) {
    const wraps =
      parent.type === "CallExpression" && !isCalledAtOnce(node) && !scopes.orielImport(parent.callee);
    const chooses =
      parent.type === "LogicalExpression" ||
      (parent.type === "ConditionalExpression" && parent.test !== node);
    if (!wraps && !chooses) break;
    isWrapped ||= wraps;
    node = wrapped(parent);
  }

  const parent = node.parent!;
  let id: Node | undefined;
  if (parent.type === "VariableDeclarator") id = parent.id;
  else if (parent.type === "Property" && !parent.computed) id = parent.key;
  else if (parent.type === "AssignmentExpression" || parent.type === "AssignmentPattern")
    id =
      parent.left.type === "MemberExpression" && !parent.left.computed ? parent.left.property : parent.left;
  return { node, name: (id as Name | undefined)?.name, binding: id && scopes.bindings.get(id), isWrapped };
}

/** The name of a function, also as a member or in a wrapper: `Tabs.Panel = () => …`, `Row = memo(() => …)`. */
export const functionName = (fn: FunctionNode, scopes: Scopes): string | undefined =>
  bindingOf(fn, scopes)?.name ?? holderOf(fn, scopes).name;

/** What a file does with a function. */
export interface Uses {
  references: Node[];
  isTag: boolean;
  /** Whether it has a small letter, and is only given to `render` or the like. */
  isOnlyBody: boolean;
  isCalled: boolean;
  /** Whether the result of a call of it is awaited, tested or handed on, and not simply shown. */
  isInspected: boolean;
  isDefault: boolean;
  isExported: boolean;
  isMember: boolean;
  /** Whether its name is that of the result of a call to which it is given. */
  isWrapped: boolean;
  /** Whether it is in a table of functions from which a tag may be picked. */
  mayBePicked: boolean;
}

const isDefault = (node: Node, scopes: Scopes): boolean =>
  holderOf(node, scopes).node.parent!.type === "ExportDefaultDeclaration";

function isExported({ id, kind, references }: Binding, scopes: Scopes): boolean {
  const declaration = kind === "function" ? id.parent! : id.parent!.parent!;
  const exports = (use: Node): boolean => use.parent!.type === "ExportSpecifier" || isDefault(use, scopes);
  return !!declaration.parent?.type.startsWith("Export") || references.some(exports);
}

function isTag(use: Node, scopes: Scopes): boolean {
  if (use.parent!.type === "JSXOpeningElement" || orielArgument(use, scopes)) return true;
  const attribute = attributeOf(use);
  if (attribute === "component" || isCapitalised(attribute)) return true;
  // `const View = wide ? table : list`
  const { binding, isWrapped } = holderOf(use, scopes);
  return !isWrapped && !!binding?.references.some(({ parent }) => parent!.type === "JSXOpeningElement");
}

/** Whether a value stands in an object or an array that is exported, or that gives a capitalised name its value. */
function isInTable(value: Node, scopes: Scopes): boolean {
  let table = wrapped(value);
  while (/^(Property|(Object|Array)Expression)$/.test(table.parent!.type)) table = wrapped(table.parent!);
  if (table === wrapped(value)) return false;
  const picks = (use: Node): boolean => {
    let path = wrapped(use);
    while (/^(Member|Chain)Expression$/.test(path.parent!.type)) path = wrapped(path.parent!);
    return isCapitalised(holderOf(path, scopes).name) || isTag(path, scopes);
  };
  const { binding } = holderOf(table, scopes);
  return binding
    ? isExported(binding, scopes) || binding.references.some(picks)
    : isDefault(table, scopes) || picks(table);
}

/** Whether a value is a child or what a function returns, itself or as a branch. */
export const isShown = (value: Node): boolean =>
  /^(JSXExpressionContainer|ReturnStatement|ArrowFunctionExpression)$/.test(
    outermostChoice(value).parent!.type,
  );

export const usesOf = memoised((fn: FunctionNode, scopes): Uses => {
  const holder = holderOf(fn, scopes);
  const bindings = [bindingOf(fn, scopes), holder.binding].filter((binding) => !!binding);
  const references = [...new Set(bindings)].flatMap((binding) => binding.references);
  const isMember = !holder.binding && !!holder.name;
  const isCalled = (use: Node): boolean =>
    isCalledAtOnce(use) || wrapped(use).parent!.type === "NewExpression";
  const memberCalls = isMember
    ? scopes.operations.filter(
        (call) => call.type === "CallExpression" && methodName(call.callee) === holder.name,
      )
    : [];
  const calls = [...references.filter(isCalled).map((use) => wrapped(use).parent!), ...memberCalls];
  const isDefaultExport = [fn, ...references].some((node) => isDefault(node, scopes));
  return {
    references,
    isTag: references.some((use) => isTag(use, scopes)) || (isMember && scopes.memberTags.has(holder.name!)),
    isOnlyBody:
      !isCapitalised(functionName(fn, scopes)) &&
      references.length > 0 &&
      references.every((use) => orielArgument(use, scopes) === "body"),
    isCalled: references.some(isCalled),
    isInspected: calls.some((call) => !isShown(call)),
    isDefault: isDefaultExport,
    // Who uses a member is not followed.
    isExported: isMember || isDefaultExport || bindings.some((binding) => isExported(binding, scopes)),
    isMember,
    isWrapped: holder.isWrapped && !bindingOf(fn, scopes),
    mayBePicked: [holder.node, ...references].some((node) => isInTable(node, scopes)),
  };
});
