import { decode } from "../url-rules.ts";

/** How long content may take to arrive and still be scrolled to. */
const PATIENCE_MS = 10_000;

export const fragmentTarget = (hash: string): HTMLElement | null =>
  document.getElementById(decode(hash.slice(1)));

/** Says whether the page was large enough. */
export function jumpTo(left: number, top: number): boolean {
  scrollTo({ left, top, behavior: "instant" });
  return Math.abs(scrollX - left) + Math.abs(scrollY - top) < 2;
}

/** A scroll that is due. It ends when it has got there, or when the user takes over. */
export interface Seek {
  /** Tries on every frame from now on, since content that nobody awaits may still be on its way. */
  start(): void;
  controller: AbortController;
}

export function prepareSeek(attempt: () => unknown): Seek {
  const controller = new AbortController();
  const { signal } = controller;
  const stop = (): void => controller.abort();
  for (const type of ["wheel", "pointerdown", "keydown"])
    addEventListener(type, stop, { signal, capture: true, passive: true });

  function tryNow(): void {
    if (signal.aborted || attempt()) stop();
    else requestAnimationFrame(tryNow);
  }
  return {
    controller,
    start() {
      setTimeout(stop, PATIENCE_MS);
      tryNow();
    },
  };
}
