/** Where each element is written, as `file:line:column`. */
export const elementPlaces: WeakMap<Node, string> = /* @__PURE__ */ new WeakMap();

export function noteElements(elements: Node[], places: string[]): void {
  elements.forEach((element, index) => elementPlaces.set(element, places[index]));
}

/** Takes a fresh clone, and the places of its elements in document order. */
export function noteTemplate(root: Element, places: string[]): Element {
  noteElements(places.length > 1 ? [root, ...root.querySelectorAll("*")] : [root], places);
  return root;
}
