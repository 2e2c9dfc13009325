import type { Section } from "./entry.ts";

export const async = {} satisfies Section;
