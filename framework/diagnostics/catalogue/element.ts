import type { Section } from "./entry.ts";

export const element = {
  "bad-prop": {
    problem: "<{tag}> keeps its old `{prop}`: it expects {expected}, and was given {given}.",
    fix: "Give it a value of that type. In an attribute, write a number as digits, and an array or an object as JSON.",
  },
  "bad-wrappers": {
    problem: "The plugin's `wrappers` option is {given}.",
    fix: 'Give it a list of some of "react", "preact" and "vue".',
  },
  "hidden-prop": {
    problem: "A class field hides the prop `{prop}` of <{tag}>, so the view will not follow it.",
    fix: "Assign the value in the constructor, and mark the field `declare`.",
  },
  "manifest-unknown": {
    problem:
      "The description of an element, for custom-elements.json or its wrappers, leaves out `{code}` at {place}, whose value only running the code would tell.",
    fix: "Write it as a literal, or as a constant or an import that holds one.",
  },
  "no-host": {
    problem: "`<host>` was used outside the view of an element.",
    fix: "Make it the root of what the second argument of `element` returns.",
  },
  "nothing-to-wrap": {
    problem: "The plugin's `wrappers` option is set, but this build has no element to wrap.",
    fix: 'Set `build.lib` with the format "es", and export from its entry what `element` returns for options with a `tag`.',
  },
  "unknown-element": {
    problem: "`renderElement` was given `{element}`, which is not an element of this copy of Oriel.",
    fix: "Give it a class from `element`, or its tag after importing its module. A library that bundles Oriel has to export its own `renderElement`.",
  },
  "unsendable-props": {
    problem: "`renderElement` cannot send the props of <{tag}> to the browser: {names}.",
    fix: "Give it data with no function and no instance of your own classes inside.",
  },
  "wrapper-name-taken": {
    problem: "The wrappers cannot be written to {file}, which the build already has.",
    fix: "Give that entry another name.",
  },
  "unsafe-css": {
    problem: "A hole in `css` was given `{value}`, which could add any rule to the sheet.",
    fix: "Holes take numbers and other `css` results. Pass changing values as custom properties, and text that you trust as `css(text)`.",
  },
} satisfies Section;
