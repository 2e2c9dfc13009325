import type { Section } from "./entry.ts";

export const element = {
  "bad-prop": {
    problem: "<{tag}> keeps its old `{prop}`: it expects {expected}, and was given {given}.",
    fix: "Give it a value of that type. In an attribute, write a number as digits, and an array or an object as JSON.",
  },
  "hidden-prop": {
    problem: "A class field hides the prop `{prop}` of <{tag}>, so the view will not follow it.",
    fix: "Assign the value in the constructor, and mark the field `declare`.",
  },
  "manifest-unknown": {
    problem:
      "custom-elements.json leaves out `{code}` at {place}, whose value only running the code would tell.",
    fix: "Write it as a literal, or as a constant or an import that holds one.",
  },
  "no-host": {
    problem: "`<host>` was used outside the view of an element.",
    fix: "Make it the root of what the second argument of `element` returns.",
  },
  "unsafe-css": {
    problem: "A hole in `css` was given `{value}`, which could add any rule to the sheet.",
    fix: "Holes take numbers and other `css` results. Pass changing values as custom properties, and text that you trust as `css(text)`.",
  },
} satisfies Section;
