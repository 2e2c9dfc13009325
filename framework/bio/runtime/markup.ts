/** `--for`: each item with its index, or with its key in a `Map`. The last part keys a row that has no `key`. */
export function rowsOf<Key, Item>(items: ReadonlyMap<Key, Item> | null | undefined): [Item, Key, Key][];
export function rowsOf<Item>(
  items: Iterable<Item> | ArrayLike<Item> | null | undefined,
): [Item, number, number][];
export function rowsOf(items: Iterable<unknown> | ArrayLike<unknown> | null | undefined): unknown[][] {
  if (items instanceof Map) return Array.from(items, ([key, item]) => [item, key, key]);
  return Array.from(items ?? [], (item, index) => [item, index, index]);
}

/** A `${…}` in an attribute's text. As in a child, `null`, `undefined` and booleans show nothing. */
export const holeText = (value: unknown): unknown => (typeof value === "boolean" ? "" : (value ?? ""));

const COMMENT_OR_STRING = /\/\*[^]*?\*\/|("[^"]*"|'[^']*')/g;
/** A name and its value, which may hold a `;` in quotes or parentheses. */
const DECLARATION = /([\w-]+)\s*:((?:"[^"]*"|'[^']*'|\([^)]*\)|[^;])*)/g;

type Style = string | object | false | null | undefined;

function declarationsOf(style: Style): object {
  if (typeof style !== "string") return style || {};
  return Object.fromEntries(
    Array.from(style.replace(COMMENT_OR_STRING, "$1").matchAll(DECLARATION), ([, name, value]) => [
      name,
      value.trim(),
    ]),
  );
}

/** `style` with `--style` added. An object, so that no value can end its declaration and start another. */
export function joinStyles(own: Style, added: Style): Record<string, string> {
  const given = Object.entries(declarationsOf(added)).filter(([, value]) => value != null && value !== false);
  return { ...declarationsOf(own), ...Object.fromEntries(given) };
}
