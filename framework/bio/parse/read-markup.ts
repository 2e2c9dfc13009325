import { isVoidTag } from "../../compiler/analyse/check-element.ts";
import type { Cursor } from "./cursor.ts";
import { readBracketed, skipTrivia } from "./skip-code.ts";
import type { Attribute, Element, Markup, Piece, Value, Word } from "./tree.ts";

const SPACE = /\s+/y;
const TAG_NAME = /[\p{ID_Start}$_][\p{ID_Continue}$.:-]*/uy;
const TAG_START = /<[\p{ID_Start}_]/uy;
const ATTRIBUTE_NAME = /(?:@|--)?[\p{ID_Start}$_][\p{ID_Continue}$:-]*/uy;

// What ends a run of text. Each also stops at a hole.
const IN_CONTENT = /\$\{|<[\p{ID_Start}_/!]/gu;
const IN_STYLE = /\$\{|<\/style/g;
const IN_DATA = /\$\{|<\/script/g;
const UNQUOTED = /\$\{|\s|\/?>/g;
const QUOTED: Record<string, RegExp> = { '"': /\$\{|"/g, "'": /\$\{|'/g };

function readPieces(cursor: Cursor, stop: RegExp): Piece[] {
  const pieces: Piece[] = [];
  for (;;) {
    const start = cursor.at;
    stop.lastIndex = start;
    cursor.at = stop.exec(cursor.text)?.index ?? cursor.text.length;
    if (cursor.at > start) pieces.push({ type: "text", start, end: cursor.at });
    if (!cursor.sees("${")) return pieces;
    cursor.at++;
    pieces.push({ type: "hole", ...readBracketed(cursor) });
  }
}

function readValue(cursor: Cursor): Value {
  if (cursor.sees("{")) return { type: "code", ...readBracketed(cursor) };
  const quote = cursor.take(/["']/y);
  const start = cursor.at;
  const pieces = readPieces(cursor, quote ? QUOTED[quote.text] : UNQUOTED);
  const end = cursor.at;
  if (quote && !cursor.take(quote.text)) throw cursor.unclosed(quote.start, quote.text, quote.text);
  if (!quote && !pieces.length) throw cursor.expected('a value after `=`. A lone slash needs quotes: `"/"`');
  // As in an `html` template, a lone hole is the value itself: `disabled=${false}` must not become text.
  if (pieces.length === 1 && pieces[0].type === "hole") return { ...pieces[0], type: "code" };
  return { type: "text", pieces, start, end };
}

function readAttribute(cursor: Cursor): Attribute {
  const start = cursor.at;
  const dots = cursor.peek(/\{\s*\.\.\./y);
  if (dots) {
    const { end } = readBracketed(cursor);
    const name = { text: "...", start, end: start + dots[0].length };
    return { name, value: { type: "code", start: name.end, end }, start, end: cursor.at };
  }
  const name = cursor.take(ATTRIBUTE_NAME);
  if (!name) throw cursor.expected("an attribute, or `>` to end the tag");
  const annotation = name.text.startsWith("@") && cursor.sees("[") ? readBracketed(cursor) : undefined;
  let value: Value | undefined;
  if (name.text.startsWith("--") && cursor.sees("(")) value = { type: "code", ...readBracketed(cursor) };
  else if (cursor.take(/\s*=\s*/y)) value = readValue(cursor);
  return { name, annotation, value, start, end: cursor.at };
}

/** As in HTML, no tag counts in a script or a style but its end tag. In code, `${` is the code's own. */
function readRawText(cursor: Cursor, name: Word, attributes: Attribute[]): Piece[] {
  if (name.text === "style") return readPieces(cursor, IN_STYLE);
  const type = attributes.find((one) => one.name.text === "type")?.value;
  if (type && cursor.text.slice(type.start, type.end).endsWith("json")) return readPieces(cursor, IN_DATA);
  const start = cursor.at;
  const end = cursor.text.indexOf("</script", start);
  cursor.at = end < 0 ? cursor.text.length : end;
  return [{ type: "text", start, end: cursor.at }];
}

function readChildren(cursor: Cursor, open: Word[]): Markup[] {
  const children: Markup[] = [];
  for (;;) {
    for (const piece of readPieces(cursor, IN_CONTENT)) children.push(piece);
    if (cursor.isAtEnd || cursor.sees("</")) return children;
    if (cursor.peek(TAG_START)) children.push(readElement(cursor, open));
    else if (!cursor.takeComment("<!--", "-->")) throw cursor.expected("a tag or a comment");
  }
}

function readEndTag(cursor: Cursor, name: Word, open: Word[]): void {
  const start = cursor.at;
  const closing = cursor.take("</") && cursor.take(TAG_NAME)?.text;
  if (closing !== name.text) {
    // An end tag that fits further out says that this element has none.
    if (cursor.at === start || open.some(({ text }) => text === closing))
      throw cursor.unclosed(name.start - 1, `<${name.text}>`, `</${name.text}>`);
    if (closing && isVoidTag(closing))
      throw cursor.file.error(start, "no-children", closing, "it is a void element");
    throw cursor.file.error(
      start,
      "bio-mismatched-tag",
      closing ?? "",
      name.text,
      cursor.file.lineOf(name.start) + 1,
    );
  }
  cursor.take(SPACE);
  if (!cursor.take(">")) throw cursor.expected("`>`");
}

/** Reads from a `<` to the end of its element. `open` holds the names of the elements around it. */
export function readElement(cursor: Cursor, open: Word[] = []): Element {
  const start = cursor.at++;
  const name = cursor.take(TAG_NAME);
  if (!name) throw cursor.expected("a tag's name");
  const attributes: Attribute[] = [];
  for (;;) {
    skipTrivia(cursor);
    if (cursor.peek(/\/?>/y)) break;
    if (cursor.takeComment("<!--", "-->")) continue;
    if (cursor.isAtEnd || cursor.sees("<")) throw cursor.unclosed(start, `<${name.text}`, ">");
    attributes.push(readAttribute(cursor));
  }

  let children: Markup[] = [];
  if (cursor.take(/\/?>/y)!.text === ">" && !isVoidTag(name.text)) {
    const isRaw = name.text === "script" || name.text === "style";
    children = isRaw
      ? readRawText(cursor, name, attributes)
      : cursor.nested(() => readChildren(cursor, [...open, name]));
    readEndTag(cursor, name, open);
  }
  return { type: "element", name, attributes, children, start, end: cursor.at };
}
