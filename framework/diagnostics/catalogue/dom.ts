import type { Section } from "./entry.ts";

export const dom = {} satisfies Section;
