import { encloses, type Node, unwrap } from "../analyse/ast.ts";
import { readTag } from "../analyse/tags.ts";
import type { Context } from "./context.ts";
import { selectionCell } from "./selection.ts";

/** Whether the component that takes this prop is built with its row, and goes only when the row does. */
function lastsAsLongAsRow(prop: Node, callback: Node, context: Context): boolean {
  let isOwnTag = true;
  for (let node = prop.parent!; node !== callback; node = node.parent!) {
    if (node.type === "JSXElement") {
      const { name, key } = readTag(node, context.file);
      const isFixed =
        name ||
        (isOwnTag &&
          node.openingElement.name.type === "JSXIdentifier" &&
          !context.liveOf(node.openingElement.name));
      if (!isFixed || (key && !context.rowRoots.has(node))) return false;
      isOwnTag = false;
    } else if (node.type === "BlockStatement") {
      if (node.body.some(({ type }) => type === "IfStatement")) return false;
    } else if (
      !/^(JSX(Attribute|OpeningElement|Fragment)|ParenthesizedExpression|ReturnStatement)$/.test(node.type)
    ) {
      if (node !== prop.parent) return false;
    }
  }
  return true;
}

/**
 * A row's own cell that can serve as a prop, with no cell in between. A view that might leave before its row
 * needs one, to keep its last value.
 */
export function forwardedCell(prop: Node, context: Context): string | undefined {
  const { row, once } = context.at;
  if (!row || once || !lastsAsLongAsRow(prop, row.callback, context)) return undefined;
  const node = unwrap(prop);
  if (node.type === "BinaryExpression")
    return node.operator === "===" ? selectionCell(node, context) : undefined;
  const binding = context.scopes.bindings.get(node);
  return binding && encloses(row.callback, binding.id) ? context.liveOf(node)?.cell : undefined;
}
