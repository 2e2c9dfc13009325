import type { ESTree } from "vite";

export type Node = ESTree.Node;
export type Expression = ESTree.Expression;
export type FunctionNode = ESTree.Function | ESTree.ArrowFunctionExpression;
export type Jsx = ESTree.JSXElement | ESTree.JSXFragment;

/** Types are erased, so nothing in them is a use of a value. */
const NOT_CODE = new Set([
  "parent",
  "typeAnnotation",
  "typeArguments",
  "typeParameters",
  "returnType",
  "superTypeArguments",
  "implements",
]);
const TYPE_ONLY = /^TS(InterfaceDeclaration|TypeAliasDeclaration|DeclareFunction|IndexSignature)$/;

/** Visits the nodes directly under `node`, in no promised order. */
export function forEachChild(node: Node, visit: (child: Node) => void): void {
  for (const key in node) {
    const value = (node as unknown as Record<string, unknown>)[key];
    if (typeof value !== "object" || !value || NOT_CODE.has(key)) continue;
    // A shorthand property has the same identifier twice.
    if (key === "key" && (node as ESTree.ObjectProperty).shorthand) continue;
    if (Array.isArray(value)) {
      for (const child of value as (Node | null)[]) if (child && !isTypeOnly(child)) visit(child);
    } else if ("type" in value && !isTypeOnly(value as Node)) {
      visit(value as Node);
    }
  }
}

/** Visits `node` and all that is under it. */
export function forEachNode(node: Node, visit: (node: Node) => void): void {
  visit(node);
  forEachChild(node, (child) => forEachNode(child, visit));
}

export const isTypeOnly = (node: Node): boolean => node.type.startsWith("TS") && TYPE_ONLY.test(node.type);

export const isFunction = (node: Node | null | undefined): node is FunctionNode =>
  node?.type === "ArrowFunctionExpression" ||
  node?.type === "FunctionExpression" ||
  node?.type === "FunctionDeclaration";

export const isJsx = (node: Node): node is Jsx => node.type === "JSXElement" || node.type === "JSXFragment";

const isWrapper = (node: Node): node is Node & { expression: Expression } =>
  node.type === "ParenthesizedExpression" ||
  node.type === "TSAsExpression" ||
  node.type === "TSSatisfiesExpression" ||
  node.type === "TSNonNullExpression";

/** The expression inside parentheses and type assertions. */
export function unwrap(node: Node): Node {
  while (isWrapper(node)) node = node.expression;
  return node;
}

/** The outermost parentheses or type assertion around an expression, or the expression itself. */
export function wrapped(node: Node): Node {
  while (node.parent && isWrapper(node.parent)) node = node.parent;
  return node;
}

/** The outermost conditional or logical expression whose result a value may be, or the value itself. */
export function outermostChoice(value: Node): Node {
  const node = wrapped(value);
  const parent = node.parent!;
  const isResult =
    (parent.type === "ConditionalExpression" && parent.test !== node) ||
    (parent.type === "LogicalExpression" && parent.right === node);
  return isResult ? outermostChoice(parent) : node;
}

/** Whether `node` or anything under it passes the test. Nested functions are entered only if `deep`. */
export function contains(node: Node, test: (node: Node) => boolean, deep = false): boolean {
  if (test(node)) return true;
  if (!deep && isFunction(node)) return false;
  let found = false;
  forEachChild(node, (child) => (found ||= contains(child, test, deep)));
  return found;
}

export function enclosingFunction(node: Node): FunctionNode | undefined {
  let above = node.parent;
  while (above && !isFunction(above)) above = above.parent;
  return above ?? undefined;
}

export const encloses = (outer: Node, inner: Node): boolean =>
  outer.start <= inner.start && inner.end <= outer.end;

/** The value of a literal, boxed so that a falsy one is not taken for none. */
export function literalOf(expression: Node): { value: string | number | boolean | null } | undefined {
  const node = unwrap(expression);
  if (node.type === "TemplateLiteral" && !node.expressions.length)
    return { value: node.quasis[0].value.cooked };
  if (node.type !== "Literal" || "regex" in node || "bigint" in node) return undefined;
  return { value: node.value };
}

/** Whether evaluating it may do work or make something new, so that it must not run for another's sake. */
export const doesWork = (expression: Node): boolean =>
  contains(expression, (node) =>
    /^((Call|New|TaggedTemplate|Assignment|Update|Import)Expression|JSX\w+)$/.test(node.type),
  );

/** Whether it may give a different object each time. */
export const makesObject = (expression: Node): boolean =>
  contains(expression, (node) => isFunction(node) || /^(Object|Array|Class)Expression$/.test(node.type));

export const pauses = (node: Node): boolean =>
  contains(node, ({ type }) => type === "AwaitExpression" || type === "YieldExpression");

/** The name of the method that a callee such as `items.map` stands for. */
export function methodName(callee: Node): string | undefined {
  const node = unwrap(callee);
  return node.type === "MemberExpression" && !node.computed ? node.property.name : undefined;
}

/** Whether nothing is done with an expression's value. */
export function isDiscarded(expression: Node): boolean {
  const node = wrapped(expression);
  const parent = node.parent!;
  switch (parent.type) {
    case "ExpressionStatement":
      return true;
    case "UnaryExpression":
      return parent.operator === "void";
    case "ForStatement":
      return parent.test !== node;
    case "SequenceExpression":
      return parent.expressions.at(-1) !== node || isDiscarded(parent);
    case "ChainExpression":
      return isDiscarded(parent);
    case "LogicalExpression":
      return parent.right === node && isDiscarded(parent);
    case "ConditionalExpression":
      return parent.test !== node && isDiscarded(parent);
    case "ArrowFunctionExpression": {
      const call = wrapped(parent).parent!;
      return call.type === "CallExpression" && methodName(call.callee) === "forEach";
    }
    default:
      return false;
  }
}

/** The expressions that an expression may come to, through `?:`, `&&`, `||` and `??`. */
export function branchesOf(expression: Node): Node[] {
  const node = unwrap(expression);
  if (node.type === "ConditionalExpression") return [node.consequent, node.alternate].flatMap(branchesOf);
  if (node.type === "LogicalExpression") return [node.left, node.right].flatMap(branchesOf);
  return [node];
}

/** The `return` statements under a node, short of those in its functions. */
export function returnsIn(node: Node, found: ESTree.ReturnStatement[] = []): ESTree.ReturnStatement[] {
  if (node.type === "ReturnStatement") found.push(node);
  else if (/Statement$|^(SwitchCase|CatchClause)$/.test(node.type))
    forEachChild(node, (child) => returnsIn(child, found));
  return found;
}

/** A function's parameters, less TypeScript's `this`. */
export const parametersOf = ({ params }: FunctionNode): Node[] =>
  params.filter((one) => one.type !== "Identifier" || one.name !== "this");

/** The expressions that a function may return. */
export function resultsOf({ body }: FunctionNode): Node[] {
  if (body?.type !== "BlockStatement") return body ? branchesOf(body) : [];
  return returnsIn(body).flatMap(({ argument }) => (argument ? branchesOf(argument) : []));
}

/** The name of the JSX attribute whose whole value an expression is. */
export function attributeOf(expression: Node): string | undefined {
  const attribute = wrapped(expression).parent?.parent;
  if (attribute?.type !== "JSXAttribute") return undefined;
  const { name } = attribute;
  return name.type === "JSXNamespacedName" ? `${name.namespace.name}:${name.name.name}` : name.name;
}
