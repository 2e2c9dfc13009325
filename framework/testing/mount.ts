import { onTestFinished } from "vitest";
import { render } from "../dom/render.ts";
import type { View } from "../dom/types.ts";

/** The element that holds a mounted view. */
export interface Mounted extends HTMLElement {
  /** Removes the view before the test ends. */
  dispose(): void;
}

/** Shows a view in the document until the test ends. */
export function mount(view: () => View): Mounted {
  const target = document.createElement("div");
  onTestFinished(() => target.remove());
  const dispose = render(view, document.body.appendChild(target));
  onTestFinished(dispose);
  return Object.assign(target, { dispose });
}
