import { contains, type FunctionNode, isFunction, isJsx, type Node, unwrap, wrapped } from "./ast.ts";
import type { Binding, Name, Scopes } from "./scopes.ts";

const holdsJsx = (fn: FunctionNode): boolean => contains(fn, isJsx, true);

/** The variable that a function is declared as, or assigned to at its declaration. */
function bindingOf(fn: FunctionNode, scopes: Scopes): Binding | undefined {
  const parent = wrapped(fn).parent!;
  const id = parent.type === "VariableDeclarator" ? parent.id : fn.id;
  return id ? scopes.bindings.get(id) : undefined;
}

/** The name of a function, also when it is a member: `Tabs.Panel = () => …`, `{ Panel: () => … }`. */
export function functionName(fn: FunctionNode, scopes: Scopes): string | undefined {
  const parent = wrapped(fn).parent!;
  let name: Node | undefined;
  if (parent.type === "Property" && !parent.computed && !parent.method && parent.kind === "init")
    name = parent.key;
  if (parent.type === "AssignmentExpression") {
    name =
      parent.left.type === "MemberExpression" && !parent.left.computed ? parent.left.property : parent.left;
  }
  return bindingOf(fn, scopes)?.name ?? (name as Name | undefined)?.name;
}

function isCalled(use: Node): boolean {
  const node = wrapped(use);
  const parent = node.parent!;
  return (parent.type === "CallExpression" || parent.type === "NewExpression") && parent.callee === node;
}

/** The Oriel function that `fn` is written inline in, if any. */
function passedTo(
  fn: FunctionNode,
  scopes: Scopes,
): { name: string | undefined; position: number } | undefined {
  const node = wrapped(fn);
  const call = node.parent!;
  if (call.type !== "CallExpression") return undefined;
  return { name: scopes.orielImport(call.callee), position: (call.arguments as Node[]).indexOf(node) };
}

function isComponent(fn: FunctionNode, scopes: Scopes): boolean {
  if (fn.generator) return false;
  const parent = wrapped(fn).parent!;
  const call = passedTo(fn, scopes);
  if ((call?.name === "app" && call.position === 0) || (call?.name === "element" && call.position === 1))
    return true;
  if (parent.type === "JSXExpressionContainer" && parent.parent!.type === "JSXAttribute") {
    return parent.parent!.name.name === "component";
  }

  const binding = bindingOf(fn, scopes);
  const isDefault = (node: Node): boolean => wrapped(node).parent!.type === "ExportDefaultDeclaration";
  const name = functionName(fn, scopes) ?? "";
  if (!/^\p{Lu}/u.test(name)) return (isDefault(fn) || !!binding?.references.some(isDefault)) && holdsJsx(fn);
  // Without JSX, a capital may also begin a constant, a constructor or a factory.
  return holdsJsx(fn) || (!!binding && !/^[A-Z\d_]{2,}$/.test(name) && !binding.references.some(isCalled));
}

export function findComponents(scopes: Scopes): Set<FunctionNode> {
  return new Set(scopes.functions.filter((fn) => isComponent(fn, scopes)));
}

/** The async functions written inline in `resource()`. */
export function findResourceLoaders(scopes: Scopes): Set<FunctionNode> {
  const isLoader = (fn: FunctionNode): boolean =>
    fn.async && !fn.generator && passedTo(fn, scopes)?.name === "resource";
  return new Set(scopes.functions.filter(isLoader));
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
