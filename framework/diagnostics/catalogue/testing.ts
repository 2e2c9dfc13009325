import type { Section } from "./entry.ts";

export const testing = {
  "not-settled": {
    problem:
      "After {timeout} ms, {count} async components, resources, gates or navigations were still pending.",
    fix: "Look for a promise that never settles, such as a request that the test holds back, or raise `timeout`.",
  },
  "not-booted": {
    problem: "The app did not boot.",
    fix: "Look for an uncaught error in the page. For a page that calls `render` and not `boot`, wait with `settled()`.",
  },
  "no-test-hooks": {
    problem: "The page at {url} has no test hooks.",
    fix: "Open the app first, and build or serve it with `--mode test`.",
  },
  "no-browser": {
    problem: 'CHROME_PATH is "{path}", but there is no such file.',
    fix: "Correct it, or unset it to use the browser on the PATH or Playwright's own.",
  },
  "story-without-component": {
    problem: "This story has nothing to show.",
    fix: "Give it a `render` function, or give the default export of its file a `component`.",
  },
} satisfies Section;
