import type { Section } from "./entry.ts";

export const compiler = {} satisfies Section;
