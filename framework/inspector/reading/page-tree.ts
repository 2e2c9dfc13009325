// The page's elements as one tree, through shadow roots.

export function parentOf(node: Node): Element | undefined {
  const parent = node.parentNode instanceof ShadowRoot ? node.parentNode.host : node.parentNode;
  return parent instanceof Element ? parent : undefined;
}

export const childrenOf = (element: Element): Element[] => [
  ...(element.shadowRoot?.children ?? []),
  ...element.children,
];

/** The element that has the focus, also inside a shadow root. */
export function focusedElement(): Element | undefined {
  let element = document.activeElement;
  while (element?.shadowRoot?.activeElement) element = element.shadowRoot.activeElement;
  return element && element !== document.body ? element : undefined;
}

/** The innermost element at a point of the viewport, looking past `ignored`. */
export function elementAt(x: number, y: number, ignored: Element): Element | undefined {
  let element = document.elementsFromPoint(x, y).find((one) => one !== ignored);
  while (element?.shadowRoot) {
    const root = element.shadowRoot;
    const inner = root.elementsFromPoint(x, y).find((one) => one.getRootNode() === root);
    if (!inner) break;
    element = inner;
  }
  return element;
}

function rectanglesOf(node: Node): DOMRect[] {
  if (node instanceof Element && node.getClientRects().length) return [node.getBoundingClientRect()];
  // Text, or an element with `display: contents`.
  const range = new Range();
  range.selectNodeContents(node);
  return [...range.getClientRects()];
}

/** The smallest rectangle around what these nodes show, if they show anything. */
export function boundsOf(nodes: Node[]): DOMRect | undefined {
  const around = (a: DOMRect, b: DOMRect): DOMRect => {
    const [left, top] = [Math.min(a.left, b.left), Math.min(a.top, b.top)];
    return new DOMRect(left, top, Math.max(a.right, b.right) - left, Math.max(a.bottom, b.bottom) - top);
  };
  const shown = nodes.flatMap(rectanglesOf).filter(({ width, height }) => width || height);
  return shown.length ? shown.reduce(around) : undefined;
}

const TEXT_START = 60;

/** The first words that these nodes show. */
export function startOfText(nodes: Node[]): string {
  let text = "";
  for (const root of nodes) {
    const walker = document.createTreeWalker(root, NodeFilter.SHOW_TEXT);
    for (let node: Node | null = root; node && text.length < TEXT_START; node = walker.nextNode())
      if (node instanceof Text && node.data.trim()) text += ` ${node.data.trim()}`;
  }
  return text.trim().slice(0, TEXT_START);
}
