import { fault } from "../diagnostics/report.ts";
import { listen } from "./listen.ts";
import type { Source } from "./source.ts";

/** Where a hotkey counts. */
export interface HotkeyOptions {
  /** Where to listen. By default the whole document. */
  target?: Source<EventTarget>;
  /** Also takes the keys that type or edit text while the user is in a field. */
  inFields?: boolean;
}

const MODIFIERS = ["ctrl", "meta", "alt", "shift"] as const;

const EDITING = ["mod+a", "mod+c", "mod+v", "mod+x", "mod+y", "mod+z", "mod+shift+z"];

/** Whether the focus is in a field that has a use for the key: typing, undo, the clipboard or select-all. */
function isForField(event: KeyboardEvent): boolean {
  const target = event.composedPath()[0] as HTMLElement;
  return event.ctrlKey || event.metaKey
    ? target.matches?.(":read-write") && EDITING.some((keys) => matcher(keys)(event))
    : target.matches?.("select,:read-write") && event.key !== "Escape";
}

export function matcher(keys: string): (event: KeyboardEvent) => boolean {
  const isApple = /Mac|iP/.test(globalThis.navigator?.platform);
  // The key itself may be a plus sign.
  const held = keys.toLowerCase().split(/\+(?!$)/);
  const key = held
    .pop()!
    .replace(/^space$/, " ")
    .replace(/^esc$/, "escape");
  const mod = isApple ? "meta" : "ctrl";
  const wanted = held.map((name) => (name === "mod" ? mod : name));
  if (!key || /.\+/.test(key) || wanted.some((name) => !MODIFIERS.includes(name as never)))
    throw fault("bad-hotkey", keys);
  // Whether a symbol or a digit takes Shift depends on the keyboard.
  const ignoresShift = /^[^\p{L} ]$/u.test(key) && !wanted.includes("shift");

  return (event) => {
    // Autofill sends a `keydown` with no key.
    const typed = event.key?.toLowerCase();
    // Another script, Alt on a Mac, or Shift on a digit gives another character. Then the key's place counts.
    const placed = /^([a-z\d]|)$/.test(typed)
      ? typed
      : /^(?:Key|Digit)(.)$/.exec(event.code)?.[1].toLowerCase();
    const isSymbol = /^[ -~]$/.test(typed) && !wanted.includes("shift");
    return (
      (typed === key || (placed === key && !isSymbol)) &&
      MODIFIERS.every(
        (name) => event[`${name}Key`] === wanted.includes(name) || (name === "shift" && ignoresShift),
      )
    );
  };
}

/**
 * Calls `handler` for a key combination, such as "mod+k", in the place of the browser's own action. `mod` is Meta
 * on Apple's systems and Ctrl elsewhere. Returns a function that stops it.
 */
export function hotkey(
  keys: string | readonly string[],
  handler: (event: KeyboardEvent) => void,
  { target = () => document, inFields }: HotkeyOptions = {},
): () => void {
  const matchers = [keys].flat().map(matcher);
  return listen(target, "keydown", (event) => {
    const isTyping = !inFields && isForField(event);
    if (isTyping || event.isComposing || event.defaultPrevented) return;
    if (!matchers.some((matches) => matches(event))) return;
    event.preventDefault();
    handler(event);
  });
}
