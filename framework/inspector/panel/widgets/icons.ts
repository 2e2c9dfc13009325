import type { View } from "../../../dom/types.ts";
import { h } from "../../../html/h.ts";

/** Strokes on a grid of 16. */
const PATHS = {
  window: "M3 14V7a5 5 0 0 1 10 0v7zM8 2v12M3 8.5h10",
  pick: "M13 5.5v-2A1.5 1.5 0 0 0 11.5 2h-8A1.5 1.5 0 0 0 2 3.5v8A1.5 1.5 0 0 0 3.5 13h2M7 7l7.5 2.8-3.3 1.4-1.4 3.3z",
  flash: "M9 1.5 3 9h4.5L7 14.5 13 7H8.5z",
  sides: "M5 2.5 2.5 5 5 7.5M2.5 5h10M11 8.5l2.5 2.5-2.5 2.5M13.5 11h-10",
  close: "m4 4 8 8M12 4l-8 8",
};

export type IconName = keyof typeof PATHS;

export const icon = (name: IconName): View =>
  h("svg", { viewBox: "0 0 16 16", "aria-hidden": "true" }, h("path", { d: PATHS[name] }));
