import { decodeHTMLStrict } from "entities/decode";

/** JSX's rule: whitespace that holds a line break goes at the ends, and is one space in the middle. */
export function childText(raw: string): string {
  const lines = raw.split(/\r\n?|\n/);
  const trimmed = lines.map((line, index) => {
    const start = index ? line.replace(/^[ \t]+/, "") : line;
    return index < lines.length - 1 ? start.replace(/(?<![ \t])[ \t]+$/, "") : start;
  });
  // Entities come last, so that `&#32;` is kept where a space would not be.
  return decodeHTMLStrict(trimmed.filter(Boolean).join(" "));
}

/** A quoted attribute is the same whichever line ends the file was saved with. */
export function attributeString(raw: string): string {
  return decodeHTMLStrict(raw.slice(1, -1).replace(/\r\n?/g, "\n"));
}
