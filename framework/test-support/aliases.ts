import { fileURLToPath } from "node:url";

export const source = (path: string): string => fileURLToPath(new URL(`../${path}`, import.meta.url));

/** Tests import `oriel/...` as users do, and get the source. */
export const alias = [
  { find: /^oriel$/, replacement: source("index.ts") },
  { find: /^oriel\/((?:\w+-)*internal|jsx-runtime)$/, replacement: source("$1.ts") },
  { find: /^oriel\/([\w-]+)$/, replacement: source("$1/index.ts") },
];

/** The import of `mount` and its kin, which each mode of the behaviour cases replaces. */
export const VIEWS = /^(\.\.\/)+test-support\/views\.ts$/;
