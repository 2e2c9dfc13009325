import { type Block, createText } from "../dom/block.ts";
import { HEAD } from "../dom/head-tag.ts";
import { isShown } from "../dom/placement.ts";
import { Portal } from "../dom/portal.ts";
import { Region } from "../dom/region.ts";
import type { View } from "../dom/types.ts";
import { onCleanup, owner } from "../reactivity/owner.ts";
import { offer } from "../reactivity/provider.ts";
import { watch } from "../reactivity/watcher.ts";
import { headKey } from "./head-rules.ts";

interface Claim {
  element: Element;
  /** Holds the element while it is the latest claim on its key, and an empty text node otherwise. */
  place: Region;
}

/** For each key, the tags that want it, oldest first. */
const claims = /* @__PURE__ */ new Map<string, Claim[]>();

export const keyOf = (element: Element): string | undefined =>
  headKey(element.localName, (name) => element.getAttribute(name));

/** The shell's own tags are the first claims, and come back when all others have gone. */
function shellClaims(key: string): Claim[] {
  return [...document.head.children]
    .filter((element) => keyOf(element) === key)
    .map((element) => ({ element, place: Object.assign(new Region(undefined), { content: element }) }));
}

function setClaims(key: string, stack: Claim[]): void {
  const winner = stack.at(-1);
  for (const { element, place } of stack) {
    if (place === winner?.place) place.swap(element);
    else if (place.content === element) place.swap(createText());
  }
  if (stack.some(({ place }) => place.parent)) claims.set(key, stack);
  else claims.delete(key);
}

export let claim = (element: Element): Block => {
  const key = keyOf(element);
  if (!key) return element;
  const own = { element, place: new Region(owner) };
  watch(() => {
    if (!isShown(own.place)) return;
    setClaims(key, [...(claims.get(key) ?? shellClaims(key)), own]);
    onCleanup(() => {
      own.place.swap(createText());
      setClaims(
        key,
        claims.get(key)!.filter((other) => other !== own),
      );
    });
  });
  return own.place;
};

export function replaceClaim(next: typeof claim): void {
  claim = next;
}

/** Puts its children in the document's head. Of two titles, or two metas of one name, the later one stands. */
export let Head = (props: { children?: View }): View => {
  offer(HEAD, claim);
  return Portal({
    target: document.head,
    get children() {
      return props.children;
    },
  });
};

export function replaceHead(next: typeof Head): void {
  Head = next;
}
