import type { Section } from "./entry.ts";

export const html = {
  "bad-template": {
    problem: "The tags of this template do not balance: {source}",
    fix: "Close every tag, also those that HTML leaves open (`<input />`), and end a component with `<//>`. In text, write `<` as `&lt;`.",
  },
  "html-not-template": {
    problem: "`html` was called as a function, which would let any text become markup.",
    fix: "Use it as the tag of a template literal, and put values in its holes. For markup that you trust, use `unsafeHTML`.",
  },
  "unknown-html-flag": {
    problem: "`{name}` is not a flag.",
    fix: "Without the compiler, the flags are `--await`, `--defer`, `--fallback`, `--then`, `--catch` and `--finally`.",
  },
  "two-copies": {
    problem:
      "Oriel was loaded twice on this page, from {first} and from {second}. The views of one copy do not follow the signals of the other.",
    fix: "Map every `oriel` import to one folder, and have libraries list Oriel as a peer dependency.",
  },
} satisfies Section;
