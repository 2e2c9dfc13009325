// Looks after the scroll position, the focus and screen readers as the page changes.
import { environment } from "../../environment.ts";
import type { Navigation } from "../../navigating/navigation.ts";
import type { RouterUrl } from "../../urls/address.ts";
import { announce, moveFocus, prepareAnnouncer } from "./focus.ts";
import { fragmentTarget } from "./fragment.ts";
import { shownIndex } from "./history.ts";
import { recall, remember } from "./session.ts";

/** How long content may take to arrive and still be scrolled to. */
const PATIENCE_MS = 10_000;
/** On a zoomed page a position is a fraction of a pixel off. */
const TOLERANCE_PX = 2;

/** A scroll that is due. It says whether it has got there. */
let seek: (() => unknown) | undefined;
/** The title and the focus before the latest change of page, until the new page has arrived. */
let before: { title: string; focused: Element | null } | undefined;

/** Says whether the page was large enough. */
function jumpTo(left: number, top: number): boolean {
  scrollTo({ left, top, behavior: "instant" });
  return Math.abs(scrollX - left) + Math.abs(scrollY - top) < TOLERANCE_PX;
}

export function stopSeeking(): void {
  seek = undefined;
}

/** Notes the position for the entry on show. One that is still being sought is the one to come back to. */
export function noteScroll(): void {
  if (!seek) remember(`scroll:${shownIndex}`, [scrollX, scrollY]);
}

export const changesPage = ({ cause, url }: Navigation, from: RouterUrl): boolean =>
  cause !== "start" && url.pathname !== from.pathname;

/** Whether a navigation goes to an entry that is there already. */
export const isReturn = ({ cause }: Navigation): boolean => cause === "start" || cause === "traverse";

/** The page is about to be swapped, and its entry is the one on show. */
export function prepareViewport(navigation: Navigation, from: RouterUrl): void {
  const { cause, scroll, reload, url } = navigation;
  const isNewPage = changesPage(navigation, from);
  if (isNewPage) before = { title: document.title, focused: document.activeElement };
  else if (cause && !isReturn(navigation)) return;

  const saved = isReturn(navigation) ? recall(`scroll:${shownIndex}`) : undefined;
  if (cause === "start" && environment?.isScrollSettled?.(saved)) return;
  // A link to the very page that it is on leads to its top, or to its fragment.
  const isPlainLink = !(cause ?? reload ?? url.state) && url.search === from.search;
  stopSeeking();
  if (saved) {
    seek = () => jumpTo(...saved);
  } else if (scroll ?? (isNewPage || isPlainLink || cause === "start" || url.hash !== from.hash)) {
    // Before the swap, so that a page which scrolls as it mounts has the last word.
    if (isNewPage || !(url.hash || cause)) jumpTo(0, 0);
    if (!url.hash) return;
    seek = () => {
      const target = fragmentTarget(url.hash);
      // jsdom has no such method.
      target?.scrollIntoView?.();
      return target ?? (/^#top$/i.test(url.hash) && jumpTo(0, 0));
    };
  }
}

/** The page is there. */
export function settleViewport({ cause, focus, url }: Navigation): void {
  const fragment = fragmentTarget(url.hash);
  prepareAnnouncer();
  if (before) announce(before.title);
  if (focus !== false) {
    const isLinkToFragment = fragment && seek && !cause;
    if (before) moveFocus(before.focused, fragment);
    else if (isLinkToFragment) moveFocus(document.activeElement, fragment);
  }
  before = undefined;
  keepSeeking();
}

/** Tries on every frame, since content that nobody awaits may still be on its way. */
function keepSeeking(): void {
  const sought = seek;
  const deadline = performance.now() + PATIENCE_MS;
  function pursue(): void {
    if (!seek || seek !== sought) return;
    if (seek() || performance.now() > deadline) stopSeeking();
    else requestAnimationFrame(pursue);
  }
  pursue();
}
