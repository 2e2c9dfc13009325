import { afterFlush } from "../../reactivity/after-flush.ts";
import { onCleanup, Owner, requireOwner, runWithOwner } from "../../reactivity/owner.ts";
import { Watcher } from "../../reactivity/watcher.ts";
import { containerOf, isShown } from "../placement.ts";

/** Calls `check` when a detached container may have entered the document. The platform has no such event. */
function watchForConnection(container: Node, check: () => void): void {
  // Mutations miss shadow roots, and sizes miss what is not displayed.
  const mutations = new MutationObserver(check);
  // jsdom has no sizes to observe.
  const sizes = globalThis.ResizeObserver && new ResizeObserver(check);
  mutations.observe(document, { childList: true, subtree: true });
  const element = (container as ShadowRoot).host ?? container;
  if (element instanceof Element) sizes?.observe(element);
  onCleanup(() => {
    mutations.disconnect();
    sizes?.disconnect();
  });
}

/** Runs `fn` once the view is in the document. It may return a cleanup. */
export function onMount(fn: () => unknown): void {
  const mount = new Owner(requireOwner("onMount"));

  const attempt = (): void =>
    afterFlush(waiting, () => {
      if (!isShown(mount)) return;
      const container = containerOf(mount);
      if (container && !container.isConnected) {
        if (!waiting.cleanups?.length) watchForConnection(container, attempt);
        return;
      }
      waiting.dispose();
      runWithOwner(mount, () => {
        const cleanup = fn();
        if (typeof cleanup === "function") onCleanup(cleanup as () => void);
      });
    });

  const waiting = new Owner(mount);
  new Watcher(waiting, () => isShown(mount) && attempt()).start();
}
