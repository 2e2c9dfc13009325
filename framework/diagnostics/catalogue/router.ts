import type { Section } from "./entry.ts";

export const router = {} satisfies Section;
