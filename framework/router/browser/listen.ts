import { untrack } from "../../reactivity/untrack.ts";
import { isOwn, readAddress, toAddress } from "../address.ts";
import type { Host } from "../host.ts";
import { followedLink, linkOptions } from "./clicks.ts";
import type { Entries } from "./entries.ts";
import type { Viewport } from "./viewport.ts";

const withoutHash = (href: string): string => href.split("#")[0];

/** Turns clicks, Back and Forward into navigations. */
export function listen(host: Host, entries: Entries, viewport: Viewport): void {
  /** Whether the browser is about to jump to a fragment, which it may do before it tells us. */
  let isJumping = false;

  function onTraverse(): void {
    const router = host.routers.at(-1);
    if (!isJumping) viewport.note();
    isJumping = false;
    // A link to the fragment that the page is already at makes no new entry.
    entries.read(entries.current.index + +(location.href !== host.url.value.href));
    const url = readAddress(location.href, host.settings.value, entries.current.state);
    if (!router) {
      entries.shown = entries.current;
      host.url.value = url;
    } else if (entries.current.key !== entries.shown.key) {
      void router.go({ url, cause: "traverse", replace: true });
    } else if (router.uncommitted()?.cause === "traverse") {
      // It has come back before the other page was ready.
      router.work!.dispose();
    }
  }

  function onClick(event: MouseEvent): void {
    // A link to a fragment takes the query from the address, which must be up to date.
    entries.writeEdit();
    const router = host.routers.at(-1);
    const settings = host.settings.value;
    let [anchor, address] = (router && followedLink(event)) ?? [];
    if (!address || !isOwn(address, host.url.value, settings)) return;
    const options = linkOptions.get(anchor!);
    if (address.href.includes("#") && withoutHash(address.href) === withoutHash(location.href)) {
      if (settings.mode === "hash") {
        address = toAddress(address.hash || "#", host.url.value, settings);
      } else if (!options) {
        // Only the browser's own jump sets `:target`.
        viewport.note();
        isJumping = true;
        return;
      }
    }
    event.preventDefault();
    const { replace, state, scroll, focus, reload } = options ?? {};
    void router!.go({ url: readAddress(address.href, settings, state), replace, scroll, focus, reload });
  }

  addEventListener("popstate", () => untrack(onTraverse));
  // On the window, so that every listener of the app has had its chance to prevent it.
  addEventListener("click", (event) => untrack(() => onClick(event)));
  // A hidden tab may be discarded with no `pagehide`.
  for (const type of ["pagehide", "visibilitychange"]) {
    addEventListener(type, () => {
      viewport.note();
      entries.save();
    });
  }
}
