import type { Section } from "./entry.ts";

export const dom = {
  "bad-child": {
    problem: "{value} cannot be shown as a child.",
    fix: "A child is text, a number, a node, an array, a signal or a function. Show one of the object's fields; for a promise, await it in an async component in a .tsx file.",
  },
  "bad-tag": {
    problem: "A tag turned out to be {value}.",
    fix: "A tag is a name, a component, a custom element's class or a node. Check its import.",
  },
  "class-component": {
    problem: "The class `{name}` was used as a tag, but it is no custom element.",
    fix: "A component is a function from props to a view. Keep its state in signals.",
  },
  "promise-child": {
    problem: "The code at {place} gave a promise where a view was expected.",
    fix: "Make the component an `async` function, and await the promise in it.",
  },
  "plain-variable": {
    problem:
      "{place} is shown with an old value: a plain variable, array or object tells nobody when it is changed.",
    fix: "Keep the value in a `signal`, or the array or object in `reactive`.",
  },
  "shown-twice": {
    problem: "The JSX at {place} is shown in two places. It is built once, and a node can be in only one.",
    fix: "Make it a component, or a function that is called in each place.",
  },
  "context-missed": {
    problem:
      "The JSX at {place} was built where it stands, and so missed the context of the place that shows it.",
    fix: "Write it in that place, or make it a function: `const body = () => <Label />`.",
  },
  "try-escaped": {
    problem:
      "The JSX at {place} follows its values by itself, so the `try` around it does not see their changes.",
    fix: "Work out what may throw in a statement before the JSX, or catch errors with `$catch`.",
  },
  "view-remade": {
    problem:
      "The statement at {place} called a function that built its view anew, which dropped that view's state.",
    fix: "A function that returns JSX is called again when an argument changes. Make it a component, whose props update in place.",
  },
  "script-tag": {
    problem: "A tag held in a variable was `script`, whose children would run as code.",
    fix: "Write `<script>` out, or create the element yourself.",
  },
  "bad-render": {
    problem: "`render` needs a function that returns the view, and an element to put it in.",
    fix: "Write `render(() => <App />, target)`, and check that `target` is not null.",
  },
  "bad-listener": {
    problem: "`{name}` was given a {type}, which was refused.",
    fix: "A listener is a function, or an object with `handleEvent`. For a property of that name, use `prop:`.",
  },
  "bad-ref": {
    problem: "The `ref` of <{tag}> is neither a function nor a signal.",
    fix: "In the place of `{ current: null }`, use `signal()`, and read the element from its `value`.",
  },
  "signal-as-attribute": {
    problem: "`{name}` was given a signal, not its value.",
    fix: "Add `.value`: the expression stays live. To write back from a field, use `bind:`.",
  },
  "event-case": {
    problem: "`{name}` listens to an event that this element never sends: names are exact.",
    fix: "Write `{suggestion}`.",
  },
  "script-url": {
    problem: "A `javascript:` URL was refused for `{name}` on <{tag}>.",
    fix: "Use a listener such as `onclick` to run code.",
  },
  "unsafe-attribute": {
    problem: "`{name}` on <{tag}> would turn text into markup or code, and was refused.",
    fix: "Use `unsafeHTML` for markup that you trust, and a function for a listener.",
  },
  "bind-not-writable": {
    problem: "{binding} has nowhere to write what the user entered.",
    fix: "Give it a signal, or a path that can be assigned to, such as `form.name` of a `reactive` object.",
  },
  "duplicate-key": {
    problem:
      "The list at {place} has the key {key} more than once. Every item is shown, but such rows may lose their state.",
    fix: "Give each item a key of its own.",
  },
  "rows-rebuilt": {
    problem: "The rows at {place} were all rebuilt, since this expression is not a keyed list.",
    fix: "End the expression with `.map((item) => <Row key={item.id} />)`, whose callback changes no variable outside it; or use `each`. Keep items, not their JSX, in a `computed` or a prop.",
  },
  "focus-rebuilt": {
    problem: "The call at {place} built its view anew, which dropped the focus and anything typed there.",
    fix: "A function that returns JSX is called again when an argument changes. Make it a component, whose props update in place: `<Cell row={row} />`.",
  },
  "not-a-list": {
    problem: "A list was given something that has no items to go through.",
    fix: "Give it an array or another iterable. A component's `children` is one opaque view: to treat parts of it separately, pass an array in a prop.",
  },
  "unitless-style": {
    problem: "The style `{name}: {value}` is ignored by the browser: numbers get no unit.",
    fix: 'Write the unit, as in `"8px"`.',
  },
  "bind-not-live": {
    problem: "A `bind:` wrote into a plain object, so nothing else that shows the value will follow.",
    fix: "Keep the object in `reactive`: a signal tells its readers only when its whole value is replaced.",
  },
} satisfies Section;
