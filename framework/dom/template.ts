/** Text, or an element with its attributes and children. `$ns` sets the namespace from that element down. */
export type Shape = string | [tag: string, attributes?: Record<string, string>, ...children: Shape[]];

/** A document with no window: images in it do not load, and custom elements are not upgraded. */
let inert: Document | undefined;

function create(shape: Shape, namespace: string): Node {
  if (typeof shape === "string") return new Text(shape);
  const [tag, { $ns = namespace, style, ...attributes } = {}, ...children] = shape;
  inert ??= document.implementation.createHTMLDocument();
  const element = inert.createElementNS($ns, tag, { is: attributes.is }) as HTMLTemplateElement;
  for (const name in attributes) element.setAttribute(name, attributes[name]);
  // A content security policy forbids the attribute, but not the property.
  if (style) element.style.cssText = style;
  (tag === "template" ? element.content : element).append(...children.map((child) => create(child, $ns)));
  return element;
}

/**
 * Returns a function that clones the shape. The original is built node by node: no HTML parser gets to repair
 * the tree or merge text, and Trusted Types need no policy.
 */
export function template(shape: Shape, namespace = "http://www.w3.org/1999/xhtml"): () => Node {
  let original: Node | undefined;
  return () => document.importNode((original ??= create(shape, namespace)), true);
}
