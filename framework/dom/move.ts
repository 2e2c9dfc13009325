import { untrack } from "../reactivity/untrack.ts";
import { type Block, forEachNode } from "./block.ts";

/** Moves nodes that are already in the parent's tree, keeping focus and caret. */
export function move(parent: ParentNode, block: Block, before: Node | null): void {
  let focused = document.activeElement as HTMLElement | null;
  while (focused?.shadowRoot?.activeElement) focused = focused.shadowRoot.activeElement as HTMLElement;
  // A field keeps its own caret. That of editable content is the document's, and even `moveBefore` drops it.
  const selection = focused?.isContentEditable && getSelection();
  const { anchorNode, anchorOffset, focusNode, focusOffset } = (selection || {}) as Selection;

  untrack(() => {
    forEachNode(block, (node) => (parent.moveBefore ?? parent.insertBefore).call(parent, node, before));
    if (focused !== document.activeElement) focused?.focus({ preventScroll: true });
  });
  if (anchorNode)
    (selection as Selection).setBaseAndExtent(anchorNode, anchorOffset, focusNode!, focusOffset);
}
