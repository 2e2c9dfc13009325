import { fault } from "../../diagnostics/report.ts";
import { hasHref } from "../../dom/attributes/has-href.ts";
import { onCleanup, Owner, owner } from "../../reactivity/owner.ts";
import { signal } from "../../reactivity/signal.ts";
import { raiseFailure } from "../gates/failure.ts";
import type { Stage } from "../gates/gate.ts";
import type { Progress } from "../gates/progress.ts";

const LOADABLE = "img,audio,video,iframe,embed,object,script,link,image";

const LOADING_LINK = '[rel~="stylesheet" i],[rel~="preload" i][as],[rel~="modulepreload" i]';

/** The `readyState` from which a player has sent each event. */
const READY_STATES: Record<string, number> = {
  loadedmetadata: 1,
  loadeddata: 2,
  canplay: 3,
  canplaythrough: 4,
};

/** Without a source an element has nothing to fetch, and would never send `load`. */
function hasSource(element: Element): boolean {
  const has = (name: string): boolean => !!element.getAttribute(name);
  switch (element.localName) {
    case "img":
      return has("src") || has("srcset");
    case "audio":
    case "video":
      return has("src") || !!element.querySelector("source") || !!(element as HTMLMediaElement).srcObject;
    case "object":
      return has("data");
    case "image":
      return hasHref(element);
    case "link":
      return has("href") && !element.hasAttribute("disabled") && element.matches(LOADING_LINK);
    default:
      return element.localName === "iframe" || has("src");
  }
}

export const hasLoadEvent = (element: Element): boolean => element.matches(LOADABLE);

/** Follows an element's load, or the named event. A later load, after a new `src`, counts as a new result. */
export function elementProgress(
  element: Element,
  eventName: string | undefined,
  name: string,
  retry: () => void,
): Progress {
  const stage = signal<Stage>("pending");
  const result = signal<{ value: unknown }>();
  const failure = new Owner(owner);
  const listeners = new AbortController();
  const options = { signal: listeners.signal, capture: true };
  const isMedia = element instanceof HTMLMediaElement;
  const source = (): string =>
    (element as HTMLImageElement).currentSrc ||
    (element.getAttribute("src") ?? element.getAttribute("href") ?? "");

  let heard = false;

  function succeed(): void {
    heard = true;
    failure.clear();
    stage.value = "ready";
    result.value = { value: element };
  }

  function fail(): void {
    if (listeners.signal.aborted) return;
    heard = true;
    failure.clear();
    result.value = undefined;
    const caught = raiseFailure(failure, { error: fault("load-failed", element.localName, source()), retry });
    if (!caught && stage.value === "pending") stage.value = "broken";
  }

  const isIdle = (): boolean => hasLoadEvent(element) && !hasSource(element);

  element.addEventListener(
    eventName ?? (isMedia ? "loadeddata" : "load"),
    (event) => {
      if (eventName || event.target === element) succeed();
    },
    options,
  );
  element.addEventListener(
    "error",
    ({ target }) => {
      // A player goes on to its next <source>, and has no error of its own when it runs out of them.
      const lastSource = isMedia && target === [...element.querySelectorAll("source")].at(-1);
      if ((target === element || lastSource) && !isIdle()) fail();
    },
    options,
  );

  const changes = new MutationObserver(() => {
    if (isIdle() && !result.value) succeed();
  });
  changes.observe(element, { attributes: true, childList: isMedia });
  onCleanup(() => {
    listeners.abort();
    changes.disconnect();
  });

  if (isIdle()) {
    succeed();
  } else if (isMedia && element.readyState >= (READY_STATES[eventName ?? "loadeddata"] ?? Infinity)) {
    succeed();
  } else if (element instanceof HTMLImageElement && element.complete && !eventName) {
    // A cached image still sends its event, in a task. One that was loaded before it came here does not.
    const src = source();
    const isUnheard = (): boolean => !heard && source() === src;
    element.decode().then(
      () => setTimeout(() => isUnheard() && succeed()),
      () => setTimeout(() => isUnheard() && fail()),
    );
  }
  return { name, stage: () => stage.value, result: () => result.value };
}
