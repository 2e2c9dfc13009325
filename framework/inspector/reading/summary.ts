// One line of text for any value. It never calls a value's own `toString`.
import { toRaw } from "../../reactivity/raw.ts";
import { contentsOf, type Entry, isView } from "./entries.ts";

const MAX_TEXT = 300;
const MAX_INNER_TEXT = 40;
const PREVIEWED_ENTRIES = 4;

const shorten = (text: string, length: number): string =>
  text.length > length ? `${text.slice(0, length)}…` : text;

/** An element as a selector would name it: `<li#first.done>`. */
export function nameOfNode(node: Node): string {
  if (!(node instanceof Element)) return node.nodeName;
  const id = node.getAttribute("id");
  const classes = [...node.classList].map((name) => `.${name}`).join("");
  return `<${shorten(node.localName + (id ? `#${id}` : "") + classes, MAX_INNER_TEXT)}>`;
}

function className(value: object): string {
  const prototype = Object.getPrototypeOf(value) as object | null;
  const maker: unknown = prototype && Object.getOwnPropertyDescriptor(prototype, "constructor")?.value;
  return typeof maker === "function" && maker !== Object ? maker.name : "";
}

/** The text of an object that is not shown by its entries. */
function ownText(value: object): string | undefined {
  if (isView(value)) return "JSX";
  if (value instanceof Node) return nameOfNode(value);
  if (value instanceof Date) return Date.prototype.toJSON.call(value) ?? "Invalid Date";
  if (value instanceof RegExp) return `/${value.source}/${value.flags}`;
  if (value instanceof Error) return `${value.name}: ${value.message}`;
  if (value instanceof URL) return value.href;
  if (value instanceof URLSearchParams) return `?${URLSearchParams.prototype.toString.call(value)}`;
  if (value instanceof Blob) return `${className(value)}, ${value.size} bytes`;
  if (value instanceof ArrayBuffer) return `ArrayBuffer, ${value.byteLength} bytes`;
  return undefined;
}

function objectText(value: object, isInner: boolean): string {
  const name = className(value);
  const isArray = Array.isArray(value);
  const isIndexed = isArray || value instanceof Set || ArrayBuffer.isView(value);
  const isCounted = isIndexed || value instanceof Map;
  if (isInner && !isCounted) return name || "{…}";

  const contents = contentsOf(value, briefly)!;
  const title = isCounted ? `${name}(${contents.count})` : name;
  if (isInner) return title;
  const preview = (entry: Entry): string =>
    (isIndexed ? "" : `${shorten(entry.name, MAX_INNER_TEXT)}: `) +
    (entry.evaluate ? "…" : briefly(entry.value));
  const parts = contents.first(PREVIEWED_ENTRIES).map(preview);
  if (contents.count > parts.length) parts.push("…");
  if (isArray) return `${contents.count > 1 ? `(${contents.count}) ` : ""}[${parts.join(", ")}]`;
  return `${title} {${parts.join(", ")}}`.trimStart();
}

function textOf(value: unknown, isInner: boolean): string {
  const length = isInner ? MAX_INNER_TEXT : MAX_TEXT;
  try {
    if (typeof value === "string") return JSON.stringify(shorten(value, length));
    if (typeof value === "bigint") return `${shorten(String(value), length)}n`;
    if (typeof value === "function") return `ƒ ${shorten(value.name, length)}()`;
    if (typeof value !== "object" || !value) return Object.is(value, -0) ? "-0" : String(value);
    const raw = toRaw(value);
    return shorten(ownText(raw) ?? objectText(raw, isInner), length);
  } catch {
    return "(unreadable)";
  }
}

export const summarise = (value: unknown): string => textOf(value, false);
/** For a value inside another. */
export const briefly = (value: unknown): string => textOf(value, true);
