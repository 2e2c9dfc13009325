import { type ReadonlySignal, signal } from "../reactivity/signal.ts";
import { follow, type Source } from "./source.ts";

/** In CSS pixels. */
export interface Size {
  readonly width: number;
  readonly height: number;
}

/** The size of an element's content box. It is zero until the element has been laid out. */
export function elementSize(target: Source<Element>): ReadonlySignal<Size> {
  const size = signal<Size>({ width: 0, height: 0 });
  follow(target, (element) => {
    const observer = new ResizeObserver(([{ contentRect }]) => {
      size.value = { width: contentRect.width, height: contentRect.height };
    });
    observer.observe(element);
    return () => observer.disconnect();
  });
  return size;
}
