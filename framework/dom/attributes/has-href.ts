/** Whether an element has `href`, or SVG's older `xlink:href`. happy-dom rejects the selector for that. */
export const hasHref = (element: Element): boolean =>
  [...element.attributes].some(({ localName }) => localName === "href");
