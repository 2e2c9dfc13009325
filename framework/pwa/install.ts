import { signal } from "../reactivity/signal.ts";
import type { Pwa } from "./pwa.ts";

/** Only Chromium has this event, so lib.dom does not. */
interface InstallOffer extends Event {
  prompt(): Promise<{ outcome: "accepted" | "dismissed" }>;
}

export function watchInstall(): Pick<Pwa, "canInstall" | "install"> {
  const canInstall = signal(false);
  let offer: InstallOffer | undefined;

  function hold(next?: Event): void {
    offer = next as InstallOffer | undefined;
    canInstall.value = !!next;
  }

  if (globalThis.location) {
    addEventListener("beforeinstallprompt", (event) => {
      // Or a phone shows a banner of its own beside the app's button.
      event.preventDefault();
      hold(event);
    });
    addEventListener("appinstalled", () => hold());
  }

  async function install(): Promise<boolean> {
    // An offer can be used once. The browser makes another if the user declines.
    const answer = offer?.prompt();
    hold();
    return (await answer)?.outcome === "accepted";
  }

  return { canInstall, install };
}
