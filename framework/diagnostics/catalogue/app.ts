import type { Section } from "./entry.ts";

export const app = {} satisfies Section;
