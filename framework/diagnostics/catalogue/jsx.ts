import type { Section } from "./entry.ts";

export const jsx = {
  "jsx-needs-vite-plugin": {
    problem: "This TSX was not compiled by Oriel: TSX needs the Oriel Vite plugin.",
    fix: 'In vite.config.ts, import `oriel` from "oriel/vite" and add `oriel()` to `plugins`.',
  },
  "scoped-style-in-mdx": {
    problem: "An MDX page cannot hold a `<style scoped>`.",
    fix: "Move it to a component in a `.tsx` file, or import a CSS file.",
  },
} satisfies Section;
