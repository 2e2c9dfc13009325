export interface Scenario {
  /** An app in scenarios/. */
  file: string;
  /** What it uses, for docs/size.md. */
  uses: string;
  /** In bytes, minified and compressed. */
  budget: number;
}

export const scenarios: Scenario[] = [
  { file: "signals.ts", uses: "`signal`, `computed` and `effect`, with no DOM", budget: 2500 },
];
