import type { ESTree } from "vite";
import { contains, encloses, type Node, unwrap } from "../analyse/ast.ts";
import { quote } from "../code.ts";
import { thunk } from "./built.ts";
import type { Context, RowScope } from "./context.ts";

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
  return binding && !encloses(row.callback, binding.id) && (steps || live)
    ? (live?.read ?? node.name) + steps
    : undefined;
}

function isKey(expression: Node, { key }: RowScope, context: Context): boolean {
  const meaning = (root: Node): unknown[] => {
    const parts: unknown[] = [context.file.text.slice(root.start, root.end)];
    contains(root, (node) => !parts.push(context.scopes.bindings.get(node)), true);
    return parts;
  };
  const expected = key ? meaning(unwrap(key)) : [];
  return meaning(unwrap(expression)).every((part, index) => part === expected[index]);
}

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
