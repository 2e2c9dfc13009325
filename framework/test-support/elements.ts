import { container } from "./views.ts";

let count = 0;

/** A tag that nothing has defined. A definition lasts as long as the page. */
export const freshTag = (): `${string}-${string}` => `fresh-tag${count++}`;

/** Puts an element in the document for the length of the test. */
export const connect = <E extends Element>(element: E): E => container().appendChild(element);

/** Puts markup in the document for the length of the test, and gives its first element. */
export function parse(markup: string): Element {
  const target = container();
  target.innerHTML = markup;
  return target.firstElementChild!;
}
