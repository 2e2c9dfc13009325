// Originals are built node by node. No HTML parser gets to repair the tree or merge text, and Trusted Types
// need no policy.

/** Text, or an element with its attributes and children. `$ns` sets the namespace from that element down. */
export type Shape = string | [tag: string, attributes?: Record<string, string>, ...children: Shape[]];

function create(shape: Shape, home: Document, namespace?: string): Node | string {
  if (typeof shape === "string") return shape;
  const [tag, { $ns = namespace, style, ...attributes } = {}, ...children] = shape;
  // The options are read for `is`, which cannot be set afterwards.
  const element = (
    $ns ? home.createElementNS($ns, tag, attributes) : home.createElement(tag, attributes)
  ) as HTMLTemplateElement;
  for (const name in attributes) element.setAttribute(name, attributes[name]);
  // A content security policy forbids the attribute, but not the property.
  if (style) element.style.cssText = style;
  // Only a <template> has both `content` and children.
  const parent = element.content ?? element;
  for (const child of children) parent.append(create(child, home, $ns));
  return element;
}

/** Returns a function that clones the shape. */
export function template(shape: Shape): () => Node {
  let original: Node | undefined;
  return () => (original ??= create(shape, document) as Node).cloneNode(true);
}

let inert: Document | undefined;

/**
 * The same, a fifth slower, for a shape whose original would load, play or be upgraded. It is kept in a
 * document that has no window.
 */
export function inertTemplate(shape: Shape, namespace?: string): () => Node {
  let original: Node | undefined;
  return () => {
    inert ??= document.implementation.createHTMLDocument();
    return document.importNode((original ??= create(shape, inert, namespace) as Node), true);
  };
}
