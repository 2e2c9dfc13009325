import type { Section } from "./entry.ts";

export const data = {
  "bad-cached": {
    problem:
      "`cached` or `pages` was called without a name, a function to load with, or for `pages` a `next`.",
    fix: 'Write `cached("name", load)`, or `pages("name", load, { next })`.',
  },
  "cached-twice": {
    problem: 'Two different functions are cached under the name "{name}", so they share their entries.',
    fix: "Give each a name of its own.",
  },
  "bad-cache-argument": {
    problem: 'An argument of "{name}" holds {kind}, which cannot be part of a key.',
    fix: "Pass text, finite numbers, booleans, null, dates, and arrays and plain objects of these. For a signal, pass its value. For an `AbortSignal`, call `abortSignal()` in the cached function.",
  },
  "cached-as-callback": {
    problem:
      '"{name}" was handed to `map` or the like, so the index and the list are part of its key. `set` and `invalidate` will not find that entry.',
    fix: "Write `ids.map((id) => item(id))`.",
  },
  "async-optimistic": {
    problem: "`optimistic` is async. What it writes after an `await` is not taken back on a failure.",
    fix: "Write at once. To start from the present value, give `set` an updater.",
  },
  "unfollowed-read": {
    problem:
      'A route\'s loader seems to have called "{name}" after an `await` or in a `then`, where that is not followed. Its page will not change when that entry does.',
    fix: "Write the loader in its `<Route>`, or type its parameter as `RouteRequest`, and `await` in that file. A helper from another file must start its calls before its first `await`.",
  },
  "cache-not-saved": {
    problem:
      "A cache entry with `persist` could not be saved or read back ({cause}). It will not open offline.",
    fix: "Cache only what `structuredClone` can copy. If the browser's storage is full or blocked, the entry still works in memory.",
  },
  "unseen-failure": {
    problem: "A mutation or a form failed ({cause}), and nothing has awaited it or shows its `error`.",
    fix: "Show its `error`, await the call, or give it an `onError`.",
  },
  "shared-form": {
    problem:
      "The form for {endpoint} was made outside any component, and a server was to render it. All visitors would share it.",
    fix: "Call `form` in the component that shows it.",
  },
  "bad-form": {
    problem: "`form` was given no function, a GET endpoint, or a `schema` that is no Standard Schema.",
    fix: "Give it a function or an endpoint that changes something. For a search, use a plain `<form>` or `query`.",
  },
} satisfies Section;
