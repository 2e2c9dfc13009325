import type { Section } from "./entry.ts";

export const jsx = {
  "jsx-needs-vite-plugin": {
    problem: "This TSX was not compiled by Oriel: TSX needs the Oriel Vite plugin.",
    fix: 'In vite.config.ts, import `oriel` from "oriel/vite" and add `oriel()` to `plugins`.',
  },
} satisfies Section;
