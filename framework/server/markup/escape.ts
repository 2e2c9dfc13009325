// How text is kept from becoming markup. The compiler shares it.

/** A parser turns a raw carriage return into a line feed. A null marks a hole in our own strings. */
const ENTITIES: Record<string, string> = {
  "&": "&amp;",
  "<": "&lt;",
  ">": "&gt;",
  '"': "&quot;",
  "\r": "&#13;",
  "\0": "\uFFFD",
};
const CHARACTERS: Record<string, string> = { amp: "&", lt: "<", gt: ">", quot: '"', "#13": "\r" };

const entityFor = (character: string): string => ENTITIES[character];

const NEEDS_ESCAPE = /[&<>"\r\0]/;

export const escapeText = (text: string): string =>
  NEEDS_ESCAPE.test(text) ? text.replace(/[&<>\r\0]/g, entityFor) : text;

/** Angle brackets too: inside a `<noscript>` a parser sees no quotes, only the end tag. */
export const escapeAttribute = (text: string): string =>
  NEEDS_ESCAPE.test(text) ? text.replace(/[&<>"\r\0]/g, entityFor) : text;

/** Undoes the two functions above. */
export const unescape = (html: string): string =>
  html.replace(/&(amp|lt|gt|quot|#13);/g, (_, name: string) => CHARACTERS[name]);

export const holdsOnlyText = (tag: string): boolean => /^(script|style|textarea|title)$/.test(tag);

export const dropsFirstNewline = (tag: string): boolean => /^(pre|textarea|listing)$/.test(tag);

/**
 * A style sheet has no entities, so it is escaped as CSS. In SVG it may hold tags, so nothing may look like one.
 * Outside strings, CSS has a `<` only in a range such as `(40em<width)`.
 */
export const escapeStyle = (css: string): string =>
  css
    .replace(/<(?=(width|height|(inline|block)-size|aspect-ratio|resolution)\b)/g, "< ")
    .replace(/<(?=[a-z/!?])/gi, "\\3c ");

/** Data may hold anything. Code is the author's own, and only has to stay inside its element. */
export const escapeScript = (source: string, isData: boolean): string =>
  source.replace(isData ? /</g : /<(?=\/?script|!--)/gi, "\\u003C");
