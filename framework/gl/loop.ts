import { flush } from "../reactivity/queue.ts";

export interface Drawable {
  /** Runs the frame callbacks. Must not throw. */
  advance(time: number): void;
  /** Must not throw. */
  draw(): void;
}

/** The scenes that want the next frame. While there are none, no frame is requested. */
const due = /* @__PURE__ */ new Set<Drawable>();
let isRequested = false;

function frame(time: number): void {
  for (const scene of due) scene.advance(time);
  // What the callbacks have written is in this frame, and asks for no other.
  flush();
  const drawn = [...due];
  due.clear();
  isRequested = false;
  for (const scene of drawn) scene.draw();
}

export function requestFrame(scene: Drawable): void {
  due.add(scene);
  if (!isRequested) requestAnimationFrame(frame);
  isRequested = true;
}

export const cancelFrame = (scene: Drawable): void => void due.delete(scene);
