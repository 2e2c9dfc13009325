import { warn } from "../../diagnostics/report.ts";
import { decode, encode } from "./codec.ts";
import type { Edit } from "./records.ts";

// A transaction that is waiting behind another dies with its page, committed or not. So a page that leaves
// also puts its unconfirmed edits in localStorage, which is synchronous, for any other page to append.

/** Keeps as many of `edits` as it can, from the first. */
export function leaveBehind(prefix: string, edits: Edit[]): void {
  const encoded: unknown[] = [];
  for (const edit of edits) {
    try {
      encoded.push(
        encode(edit, () => {
          throw new TypeError("Blob");
        }),
      );
    } catch {
      break;
    }
  }
  try {
    const last = edits[encoded.length - 1];
    if (last) localStorage.setItem(`${prefix}${last.writer} ${last.number}`, JSON.stringify(encoded));
  } catch (error) {
    warn("rescue-failed", edits[0].store, error);
  }
}

/** What other pages have left behind: the key of each entry, and its text. */
export function leftBehind(prefix: string): [key: string, text: string][] {
  try {
    return Object.keys(localStorage)
      .filter((key) => key.startsWith(prefix))
      .map((key) => [key, localStorage[key] as string]);
  } catch {
    // Where localStorage is missing or forbidden, nothing can have been left in it.
    return [];
  }
}

export function parseEdits(text: string): Edit[] {
  return decode(JSON.parse(text)) as Edit[];
}
