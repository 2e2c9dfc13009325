import { parseKeyDef } from "@vitest/browser";

/** The WebDriver standard's code points for keys that write no character. */
const CODES: Record<string, string> = {
  Backspace: "\uE003",
  Tab: "\uE004",
  Enter: "\uE006",
  Shift: "\uE008",
  Control: "\uE009",
  ControlOrMeta: "\uE009",
  Alt: "\uE00A",
  Escape: "\uE00C",
  End: "\uE010",
  Home: "\uE011",
  ArrowLeft: "\uE012",
  ArrowUp: "\uE013",
  ArrowRight: "\uE014",
  ArrowDown: "\uE015",
  Delete: "\uE017",
};

function codeOf(key: string): string {
  if (key.length > 2 && !(key in CODES)) throw new Error(`Add the key "${key}" to scripts/webkit/keys.ts.`);
  return CODES[key] ?? key;
}

/** The body of WebDriver's `actions` command for `text`, which is written as for Vitest: `a{Control>}z{/Control}`. */
export function typing(text: string): object {
  const actions = [];
  for (const { keyDef, releasePrevious, releaseSelf } of parseKeyDef(text)) {
    const value = codeOf(keyDef.key!);
    if (!releasePrevious) actions.push({ type: "keyDown", value });
    if (releasePrevious || releaseSelf) actions.push({ type: "keyUp", value });
  }
  return { actions: [{ type: "key", id: "keyboard", actions }] };
}
