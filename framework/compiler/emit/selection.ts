import type { ESTree } from "vite";
import { encloses, type Node, returnsIn, unwrap } from "../analyse/ast.ts";
import type { Name } from "../analyse/names.ts";
import { isSameExpression } from "../analyse/same-expression.ts";
import { quote } from "../code.ts";
import { thunk } from "./built.ts";
import type { Context, RowScope } from "./context.ts";

/** Whether a row may never evaluate an expression. */
function isGuarded(expression: Node, { callback }: RowScope): boolean {
  let tags = 0;
  for (let node = expression; node !== callback; node = node.parent!) {
    const parent = node.parent!;
    if (parent.type === "ConditionalExpression" && parent.test !== node) return true;
    if (parent.type === "LogicalExpression" && parent.right === node) return true;
    // A component may never show its children, or the JSX in a prop.
    if (parent.type !== "JSXElement") continue;
    const isComponent = !/^[a-z]/.test((parent.openingElement.name as Name).name ?? "");
    if (isComponent && (tags > 0 || node !== parent.openingElement)) return true;
    tags++;
  }
  return returnsIn(callback.body!).length > 1;
}

/**
 * The code for a path such as `selected.value`, if it means the same in every row and may change. The rows
 * may guard it (`user && user.id === id`), so each step is made optional.
 */
function sharedPath(expression: Node, row: RowScope, context: Context): string | undefined {
  let node = unwrap(expression);
  let steps = "";
  for (; node.type !== "Identifier"; node = unwrap(node)) {
    if (node.type === "ChainExpression") node = node.expression;
    else if (node.type !== "MemberExpression" || node.computed || node.property.type !== "Identifier")
      return undefined;
    else [steps, node] = [`?.${node.property.name}${steps}`, node.object];
  }
  const binding = context.scopes.bindings.get(node);
  const live = binding && row.live.get(binding);
  // It is read whether or not a row comes to it, and a computed or a getter may throw without its guard.
  const isSignal =
    binding?.value?.type === "CallExpression" &&
    context.scopes.orielImport(binding.value.callee) === "signal";
  if (steps && !isSignal && isGuarded(expression, row)) return undefined;
  return binding && !encloses(row.callback, binding.id) && (steps || live)
    ? (live?.read ?? node.name) + steps
    : undefined;
}

const isKey = (expression: Node, { key }: RowScope, { scopes }: Context): boolean =>
  !!key && isSameExpression(expression, key, scopes);

/** If the node compares a row's key with a value that all rows share: the cell that holds whether they are equal. */
export function selectionCell(node: Node, context: Context): string | undefined {
  const { row, once } = context.at;
  if (
    !row ||
    once ||
    context.target === "server" ||
    node.type !== "BinaryExpression" ||
    (node.operator !== "===" && node.operator !== "!==")
  )
    return undefined;
  const other = isKey(node.left, row, context) ? node.right : isKey(node.right, row, context) && node.left;
  const path = other && sharedPath(other, row, context);
  if (!path) return undefined;

  let cell = row.selections.get(path);
  if (!cell) {
    cell = context.fresh("selected");
    const select = context.declare(
      row.beforeList,
      "select",
      context.call("selection", thunk(path), quote(cell)),
    );
    row.beforeRow.push(`const ${cell} = ${select}(${row.name});`);
    row.selections.set(path, cell);
  }
  return cell;
}

/** In a row, turns `selected.value === row.id` into a read of the row's own cell. */
export function emitSelection(
  node: ESTree.BinaryExpression | ESTree.PrivateInExpression,
  context: Context,
): string | undefined {
  const cell = selectionCell(node, context);
  return cell && `${node.operator === "!==" ? "!" : ""}${cell}.value`;
}
