import type { Section } from "./entry.ts";

export const app = {
  "app-as-child": {
    problem: "An app was used as a tag or a child, but it is the one root.",
    fix: "Start it with `boot(App)`. To reuse its view, export the component that you gave to `app`.",
  },
  "second-app": {
    problem: "`boot` was called while an app is running.",
    fix: "Dispose the first app, or use `render` for a further view.",
  },
  "bad-root": {
    problem: "`app` needs a component, not a view that is already built.",
    fix: "Write `app(Root)` or `app(() => <Root />)`.",
  },
  "bad-boot": {
    problem: "`boot` needs an app, and an element to put it in.",
    fix: "Write `boot(app(Root), target)`, and check that `target` is not null.",
  },
} satisfies Section;
