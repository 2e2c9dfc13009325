import type { Plugin } from "vite";

export function oriel(_options: { development?: boolean } = {}): Plugin[] {
  return [{ name: "oriel" }];
}
