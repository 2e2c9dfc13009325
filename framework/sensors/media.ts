import { type ReadonlySignal, signal } from "../reactivity/signal.ts";
import { follow, type Source } from "./source.ts";

/** Whether a media query matches: `media("(width < 40rem)")`. It is false on a server. */
export function media(query: Source<string>): ReadonlySignal<boolean> {
  const matches = signal(false);
  follow(query, (text) => {
    const list = matchMedia(text);
    const update = (): unknown => (matches.value = list.matches);
    update();
    list.addEventListener("change", update);
    return () => list.removeEventListener("change", update);
  });
  return matches;
}
