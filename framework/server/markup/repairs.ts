import { type DefaultTreeAdapterTypes as Tree, parseFragment } from "parse5";
import { isVoidTag } from "../../compiler/analyse/check-element.ts";

/** Something that a parser does not leave where it is written. */
export interface Repair {
  /** `<div>`, or `Text`. */
  child: string;
  parent: string;
  offset: number;
}

const TOKEN = /<!--.*?-->|<(\/?)([^\s>]+)[^>]*>|[^<]+/gs;

/** For the offset of each start tag and text, the offset of the start tag of the parent that a parser gives it. */
function parsedParents(node: Tree.ParentNode, at: number, parents: Map<number, number>): Map<number, number> {
  for (const child of ("content" in node ? node.content : node).childNodes) {
    const offset = child.sourceCodeLocation?.startOffset ?? NaN;
    // A formatting element that the parser opens again has the place of the original.
    const isCopy = parents.has(offset);
    if (!isCopy) parents.set(offset, at);
    if ("tagName" in child) parsedParents(child, isCopy ? NaN : offset, parents);
  }
  return parents;
}

/** Compares what a parser makes of our own markup, in which every element is closed, with how it is nested. */
export function findRepair(html: string): Repair | undefined {
  const tree = parseFragment(html, { sourceCodeLocationInfo: true, scriptingEnabled: false });
  const parents = parsedParents(tree, -1, new Map());
  const open = [{ name: "body", offset: -1 }];
  for (const { 0: token, 1: slash, 2: name, index: offset } of html.matchAll(TOKEN)) {
    const parent = open.at(-1)!;
    if (slash) {
      open.pop();
    } else if (name) {
      // parse5 has the old rules for a select. Browsers now keep what is in one.
      const isKept = parents.get(offset) === parent.offset || open.some((one) => one.name === "select");
      if (!isKept) return { child: `<${name}>`, parent: parent.name, offset };
      if (!isVoidTag(name)) open.push({ name, offset });
    } else if (/^(table|t(head|body|foot|r)|colgroup)$/.test(parent.name) && /^\s*[^<\s]/.test(token)) {
      return { child: "Text", parent: parent.name, offset: parent.offset };
    }
  }
  return undefined;
}
