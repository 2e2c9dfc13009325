import type { Section } from "./entry.ts";

export const sensors = {
  "bad-hotkey": {
    problem: '"{keys}" is not a key combination.',
    fix: 'Write any of `mod`, `ctrl`, `meta`, `alt` and `shift`, then one key, joined by plus signs: "mod+k".',
  },
} satisfies Section;
