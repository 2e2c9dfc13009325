import type { RouterUrl } from "../address.ts";
import type { Navigation } from "../navigator.ts";
import { decode } from "../url-rules.ts";
import type { Entries } from "./entries.ts";
import { announce, moveFocus, prepareAnnouncer } from "./focus.ts";

/** How long content may take to arrive and still be scrolled to. */
const PATIENCE_MS = 10_000;

const fragmentTarget = ({ hash }: RouterUrl): HTMLElement | null =>
  document.getElementById(decode(hash.slice(1)));

/** Says whether the page was large enough. */
function jumpTo(left: number, top: number): boolean {
  scrollTo({ left, top, behavior: "instant" });
  return Math.abs(scrollX - left) + Math.abs(scrollY - top) < 2;
}

export const changesPage = ({ cause, url }: Navigation, from: RouterUrl): boolean =>
  cause !== "start" && url.pathname !== from.pathname;

export interface Viewport {
  /** Notes the scroll position for the entry on show. */
  note(): void;
  /** The page is about to be swapped, and its entry is the one on show. */
  prepare(navigation: Navigation, from: RouterUrl): void;
  /** The page is there. */
  arrive(navigation: Navigation): void;
}

/** Looks after the scroll position, the focus and screen readers. */
export function createViewport(entries: Entries): Viewport {
  /** A scroll that is due. It says whether it has got there, and is dropped when the user takes over. */
  let seek: (() => unknown) | undefined;
  /** The title and the focus before the latest change of page, until the new page has arrived. */
  let before: [title: string, focused: Element | null] | undefined;

  for (const type of ["wheel", "pointerdown", "keydown"])
    addEventListener(type, () => (seek = undefined), { capture: true, passive: true });

  /** Tries on every frame, since content that nobody awaits may still be on its way. */
  function pursue(attempt: typeof seek, deadline: number): void {
    if (seek !== attempt) return;
    if (!seek || seek() || performance.now() > deadline) seek = undefined;
    else requestAnimationFrame(() => pursue(attempt, deadline));
  }

  return {
    note() {
      // A position that is still being sought is the one to come back to.
      if (!seek) entries.memory().scroll = [scrollX, scrollY];
    },

    prepare(navigation, from) {
      const { cause, scroll, url } = navigation;
      const isNewPage = changesPage(navigation, from);
      if (isNewPage) before = [document.title, document.activeElement];
      else if (cause === "edit" || cause === "refresh") return;

      seek = undefined;
      const saved = (cause === "start" || cause === "traverse") && entries.memory().scroll;
      // A link to the very page that it is on leads to its top, or to its fragment.
      const isPlainLink = !(cause ?? navigation.reload ?? url.state) && url.search === from.search;
      if (saved) {
        seek = () => jumpTo(...saved);
      } else if (scroll ?? (isNewPage || isPlainLink || cause === "start" || url.hash !== from.hash)) {
        // Before the swap, so that a page which scrolls as it mounts has the last word.
        if (isNewPage || !(url.hash || cause)) jumpTo(0, 0);
        if (!url.hash) return;
        seek = () => {
          const target = fragmentTarget(url);
          target?.scrollIntoView();
          return target;
        };
      }
    },

    arrive({ cause, focus, url }) {
      const fragment = fragmentTarget(url);
      prepareAnnouncer();
      if (before) announce(before[0]);
      if (focus !== false && (before || (fragment && seek && !cause)))
        moveFocus(before ? before[1] : document.activeElement, fragment);
      before = undefined;
      pursue(seek, performance.now() + PATIENCE_MS);
    },
  };
}
