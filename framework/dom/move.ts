import { type Block, forEachNode } from "./block.ts";

/** Moves nodes that are already in the parent's tree, keeping focus and caret. */
export function move(parent: ParentNode, block: Block, before: Node | null): void {
  let focused = document.activeElement as HTMLElement | null;
  while (focused?.shadowRoot?.activeElement) focused = focused.shadowRoot.activeElement as HTMLElement;
  // A field keeps its own caret. That of editable content belongs to the document, and even `moveBefore` drops it.
  const selection = focused?.isContentEditable ? getSelection() : null;
  const caret =
    selection?.anchorNode &&
    ([selection.anchorNode, selection.anchorOffset, selection.focusNode!, selection.focusOffset] as const);

  forEachNode(block, (node) => {
    if (parent.moveBefore && parent.isConnected) parent.moveBefore(node, before);
    else parent.insertBefore(node, before);
  });

  if (focused !== document.activeElement) focused?.focus({ preventScroll: true });
  if (caret) selection.setBaseAndExtent(...caret);
}
