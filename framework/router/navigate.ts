import { signal } from "../reactivity/signal.ts";
import { untrack } from "../reactivity/untrack.ts";
import { isOwn, readAddress } from "./address.ts";
import { addressFor } from "./destination.ts";
import { currentHost } from "./host.ts";
import type { NavigateOptions } from "./navigator.ts";

/**
 * Goes to a path in the app, or to any full URL. Resolves to true once the page is shown, and to false if the
 * navigation was cancelled, was overtaken by another, or leaves the app.
 */
export async function navigate(to: string | URL, options: NavigateOptions = {}): Promise<boolean> {
  return untrack(() => {
    const host = currentHost();
    const router = host.routers.at(-1);
    const address = addressFor(String(to), host.url.value, host);
    if (!host.followsRedirects || !isOwn(address, host.url.value, host.settings.value)) {
      host.leave(address, options.replace);
      return false;
    }
    const url = readAddress(address.href, host.settings.value, options.state);
    // An entry whose page was never shown is not worth going back to.
    if (router)
      return router.go(url, router.stage.value === "pending" ? { ...options, replace: true } : options);
    host.commit({ ...options, url: signal(url) });
    host.url.value = url;
    return true;
  });
}
