export interface Scenario {
  /** An app in scenarios/. */
  file: string;
  /** What it uses, for docs/size.md. */
  uses: string;
  /** In bytes, minified and compressed: about 5% above the measured size. Raise it for a fix or for clarity. */
  budget: number;
  /** What the budget may be raised to, for a size that the project advertises. */
  ceiling?: number;
  /** An earlier scenario. The budget is then for what this one adds to that. */
  beyond?: string;
  /** For the plugin. */
  options?: { hydrate: boolean };
}

export const scenarios: Scenario[] = [
  { file: "signals.ts", uses: "`signal`, `computed` and `effect`, with no DOM", budget: 2400 },
  { file: "counter.tsx", uses: "A counter mounted by `render`", budget: 3300, ceiling: 3300 },
  {
    file: "element.tsx",
    uses: "A custom element with a reflected prop and styles",
    budget: 5300,
    ceiling: 5300,
  },
  { file: "store.ts", uses: "A store in memory, with no DOM; immer included", budget: 12_800 },
  {
    file: "persist.ts",
    uses: "A store with `persist`, idb included",
    budget: 22_500,
    ceiling: 22_500,
    beyond: "signals.ts",
  },
  {
    file: "table.ts",
    uses: "The benchmark's table: components, props and a keyed list",
    budget: 5100,
    ceiling: 5100,
  },
  { file: "app.tsx", uses: "`boot`, `Head`, `bind:value`, an async component and flags", budget: 11_100 },
  { file: "pwa.ts", uses: "`pwa()` and an effect; `workbox-window` loads on demand", budget: 4000 },
  { file: "without-router.tsx", uses: "`boot` and an async component", budget: 6300 },
  {
    file: "router.tsx",
    uses: "The same with `Router` and `Route`",
    budget: 8200,
    ceiling: 8200,
    beyond: "without-router.tsx",
  },
  { file: "router-link.tsx", uses: "The same with `Link`", budget: 4000, beyond: "router.tsx" },
  {
    file: "hydrated.ts",
    uses: "The router's app, built to hydrate; devalue included",
    budget: 22_900,
    options: { hydrate: true },
  },
  {
    file: "form.tsx",
    uses: "The app with no router, and a `form` with its spread attributes",
    budget: 6800,
    beyond: "without-router.tsx",
  },
  {
    file: "data.ts",
    uses: "That app with all of `oriel/data`; idb loads on demand",
    budget: 14_000,
    ceiling: 14_000,
    beyond: "without-router.tsx",
  },
  { file: "controller-call.ts", uses: "A call to a controller, and `HttpError`", budget: 3900 },
];
