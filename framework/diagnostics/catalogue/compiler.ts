import type { Section } from "./entry.ts";

export const compiler = {
  syntax: {
    problem: "{message}",
    fix: "The file cannot be compiled until it parses.",
  },
  "not-utf-8": {
    problem: "The file is not in UTF-8, which is how Vite reads source files.",
    fix: "Save it as UTF-8.",
  },
  "too-deep": {
    problem: "The code nests more than {limit} levels deep.",
    fix: "Split it into components or functions.",
  },
  "misplaced-style": {
    problem:
      "A `<style scoped>` is taken out when the app is built, so it cannot be a value or depend on a condition.",
    fix: "Put it straight inside an element or a fragment of a component.",
  },
  "live-style": {
    problem: "A `<style scoped>` takes fixed text, and no attribute but `lang`.",
    fix: "For a value that changes, set a custom property in an element's `style`, and read it with `var()`.",
  },
  "style-for-page": {
    problem: "A scoped style in {file} has a rule for `{part}`, which is none of its component's elements.",
    fix: "Write `:global({part})`, or move the rule to a CSS file.",
  },
  "style-language": {
    problem: "`{lang}` is not a language for styles.",
    fix: "Use one of {languages}.",
  },
  "assign-to-live": {
    problem: "`{name}` follows a prop or a list's item, and cannot be assigned to here.",
    fix: "Assign to it before any hook, effect or state uses it, or use another name. For a value that a handler changes, use a signal.",
  },
  "compiler-failure": {
    problem: "The compiler failed at this code: {error}",
    fix: "That is a fault in Oriel: please report it, with the code. Until it is mended, write this part another way.",
  },
  "react-attribute": {
    problem: "`{name}` is not an attribute: names have HTML's spelling.",
    fix: "Write `{suggestion}`.",
  },
  "text-listener": {
    problem: "`{name}` was given text, which would be code.",
    fix: "Give it a function. For a property of that name, use `prop:`.",
  },
  "unknown-flag": {
    problem: "`{name}` is not a flag.",
    fix: "The flags are `$await`, `$defer`, `$fallback`, `$then`, `$catch`, `$finally` and `$once`.",
  },
  "live-once": {
    problem: "`$once` was given a value, but it decides how the tag is compiled.",
    fix: "Write it bare, or leave it out.",
  },
  "bad-bind": {
    problem: "`{name}` cannot be used like this on <{tag}>.",
    fix: "Use `bind:value` on an input, a textarea or a select, or `bind:checked` or `bind:group` on an input, and give it a signal or a path.",
  },
  "no-children": {
    problem: "<{tag}> cannot have children, since {reason}.",
    fix: "Move them out of it.",
  },
  "script-children": {
    problem: "An expression inside <script> would run as code.",
    fix: 'For data, give the script a JSON type, such as `type="application/ld+json"`.',
  },
  "await-using": {
    problem: "`await using` is not supported in an async component or a resource.",
    fix: "Release it with `onCleanup`, or move it into a helper function.",
  },
} satisfies Section;
