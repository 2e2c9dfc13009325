import type { Section } from "./entry.ts";

export const store = {} satisfies Section;
