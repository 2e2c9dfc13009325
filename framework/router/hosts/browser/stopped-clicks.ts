// The router hears of clicks on the window. These are the clicks on a `<Link>` that would not get there whole.
import { untrack } from "../../../reactivity/untrack.ts";
import { isOwn } from "../../urls/address.ts";
import { currentHost } from "../host.ts";
import { clickPaths, followedLink, heldClicks, linkOptions } from "./clicks.ts";

const handOver = (event: MouseEvent): void => currentHost().takeClick?.(event);

function isForRouter(event: MouseEvent): boolean {
  const { routers, url, settings } = currentHost();
  const link = routers[0] && followedLink(event);
  return !!link && isOwn(link.address, url.value, settings.value);
}

/**
 * For a click that no further listener will see. The browser is told at once not to follow the link, but the
 * listener that is running may yet cancel the click, so the router gets it only when that has returned.
 */
function handOverLater(event: MouseEvent): void {
  if (!untrack(() => isForRouter(event))) return;
  event.preventDefault();
  heldClicks.add(event);
  event.preventDefault = () => void heldClicks.delete(event);
  queueMicrotask(() => handOver(event));
}

/** Nothing can listen for these stops, so the click itself has to tell of them. */
function noticeFinalStops(event: MouseEvent): void {
  for (const name of ["stopPropagation", "stopImmediatePropagation"] as const) {
    const stop = event[name].bind(event);
    event[name] = () => {
      stop();
      // The window's own capturing listeners were all lined up before `escort` could add one.
      const isFirstStage = event.currentTarget === window && event.eventPhase === Event.CAPTURING_PHASE;
      if (isFirstStage || name === "stopImmediatePropagation") handOverLater(event);
    };
  }
}

/** Hands a click to the router wherever it is stopped, after the app's own listeners there have had their say. */
function escort(event: MouseEvent): void {
  const path = event.composedPath();
  if (clickPaths.has(event) || !path.some((node) => linkOptions.has(node as Element))) return;
  clickPaths.set(event, path);
  if (event.cancelBubble) return handOverLater(event);
  noticeFinalStops(event);
  const done = new AbortController();
  function check(current: Event): void {
    if (current === event && event.cancelBubble) handOver(event);
  }
  for (const node of path) {
    for (const capture of [true, false])
      node.addEventListener("click", check, { capture, signal: done.signal });
  }
  setTimeout(() => done.abort());
}

export function escortClicks(anchor: Element): void {
  // The window sees a click first, but not into a closed shadow root. It adds the same listener only once.
  for (const target of [window, anchor]) target.addEventListener("click", escort as EventListener, true);
}
