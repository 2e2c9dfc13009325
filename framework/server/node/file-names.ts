import { extname } from "node:path";

/** The escapes of `!$&'()*+,:;=@[]|~`. A URL may have these marks either way, and the adapter takes only one. */
const ESCAPED_MARK = /%(2[146-9a-c]|3[abd]|40|5[bd]|7[ce])/gi;

export const withPlainMarks = (path: string): string => path.replace(ESCAPED_MARK, decodeURIComponent);

/** The files that a URL's path may name, best first. There are none for a hidden one, or one outside the folder. */
export function candidatesFor(path: string): string[] {
  let name: string;
  try {
    name = decodeURIComponent(path);
  } catch {
    // A stray `%` names no file, but may be in a page's path.
    return [];
  }
  if (name.split(/[/\\]/).some((part) => part.startsWith(".") && part !== ".well-known")) return [];
  if (name.endsWith("/")) return [`${name}index.html`];
  return extname(name) ? [name] : [name, `${name}.html`, `${name}/index.html`];
}

/** Eight characters as Vite writes them. Unlike a word, they have a digit or a capital after their start. */
const BASE64_HASH = /(^|[/.-])(?=[\w-]{1,7}[A-Z\d_]|\d)[\w-]{8}(\.\w+)+$/;
const HEX_HASH = /(^|[/.-])(?=\d*[a-f])(?=[a-f]*\d)[\da-f]{4,}(\.\w+)+$/;

export const looksHashed = (name: string): boolean => BASE64_HASH.test(name) || HEX_HASH.test(name);

/** The last eight characters of a name, before its extensions. */
const ENDING = /[\w-]{8}(?=(\.\w+)+$)/;
/** Words, numbers and sizes, as in `SemiBold`, `photo_01`, `IMG_1234` and `1024x768`. */
const READABLE = /^([A-Z]?[a-z]{3,}|[A-Z]{3}(?=[\d_])|\d+x?|[_-])+$/;

/** Whether a person is likely to have written what looks like a hash. A few real hashes read so too. */
export const isReadable = (name: string): boolean => READABLE.test(ENDING.exec(name)?.[0] ?? "");
