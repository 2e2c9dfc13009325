import { forEachChild, type Node, unwrap } from "./ast.ts";
import type { Scopes } from "./scopes.ts";

/** What a node says apart from its children. A template's text is in the children that hold it. */
function ownMeaning(node: Node, scopes: Scopes): unknown[] {
  const { name, operator, computed, optional, raw } = node as unknown as Record<string, unknown>;
  const text = node.type === "TemplateElement" ? node.value.raw : raw;
  return [node.type, scopes.bindings.get(node) ?? name, operator, computed, optional, text];
}

function childrenOf(node: Node): Node[] {
  const children: Node[] = [];
  forEachChild(node, (child) => children.push(unwrap(child)));
  return children;
}

/** Whether two expressions are written alike, and each name in them is the same variable. */
export function isSameExpression(one: Node, other: Node, scopes: Scopes): boolean {
  const [left, right] = [unwrap(one), unwrap(other)];
  const expected = ownMeaning(left, scopes);
  if (ownMeaning(right, scopes).some((part, index) => part !== expected[index])) return false;
  const [leftChildren, rightChildren] = [childrenOf(left), childrenOf(right)];
  return (
    leftChildren.length === rightChildren.length &&
    leftChildren.every((child, index) => isSameExpression(child, rightChildren[index], scopes))
  );
}
