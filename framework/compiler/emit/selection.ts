import type { ESTree } from "vite";
import { contains, encloses, type Node, unwrap } from "../analyse/ast.ts";
import { type Code, js } from "../code.ts";
import { thunk } from "./built.ts";
import type { Context } from "./context.ts";
import { printValue } from "./print.ts";

/** Whether it is a path such as `selected.value`, which means the same in every row and may change. */
function isShared(expression: Node, callback: Node, context: Context): boolean {
  let node = unwrap(expression);
  let isPath = false;
  while (node.type === "ChainExpression" || (node.type === "MemberExpression" && !node.computed)) {
    node = unwrap(node.type === "ChainExpression" ? node.expression : node.object);
    isPath = true;
  }
  const binding = context.scopes.bindings.get(node);
  return !!binding && !encloses(callback, binding.id) && (isPath || !!context.liveOf(node));
}

/** In a row, turns `selected.value === row.id` into a question to a selector that the rows share. */
export function emitSelection(
  node: ESTree.BinaryExpression | ESTree.PrivateInExpression,
  context: Context,
): Code | undefined {
  const { row, once } = context.at;
  if (!row || once || (node.operator !== "===" && node.operator !== "!==")) return undefined;
  const [shared, own] = isShared(node.left, row.callback, context)
    ? [node.left, node.right]
    : [node.right, node.left];
  const isOfRow = (part: Node): boolean =>
    !!context.liveOf(part) && encloses(row.callback, context.scopes.bindings.get(part)!.id);
  if (!isShared(shared, row.callback, context) || !contains(own, isOfRow)) return undefined;

  const text = context.file.text.slice(shared.start, shared.end);
  let name = row.selectors.get(text);
  if (!name) {
    const read = context.with({ live: row.live, row: undefined }, () => printValue(shared, context));
    row.selectors.set(
      text,
      (name = context.declare(row.setup, "isSelected", context.call("selector", thunk(read)))),
    );
  }
  return js`${node.operator === "!==" ? "!" : ""}${name}(${printValue(own, context)})`;
}
