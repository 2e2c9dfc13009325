import { inspection } from "../diagnostics/inspection.ts";
import { hotkey } from "../sensors/hotkey.ts";
import { loadPreferences } from "./preferences.ts";
import { bodyEntered, ownerMade } from "./recording/components.ts";
import { gateMade, routerMade, storeMade } from "./recording/parts.ts";
import type { Settings } from "./settings.ts";

/** Starts recording, and waits for the key. Until then the panel's code is not fetched, and the page has no node of it. */
export function startInspector(settings: Settings): void {
  // A worker's modules come from the same server.
  if (typeof document === "undefined") return;
  inspection.recorder = { ownerMade, bodyEntered, gateMade, storeMade, routerMade };

  const load = (): Promise<typeof import("./panel/open.ts")> => import("./panel/open.ts");
  const onKey = (): void => void load().then(({ enterPanel }) => enterPanel(settings));
  // On the window, so that an app which takes the same key has it first.
  hotkey(settings.key, onKey, { target: window, inFields: true });
  if (loadPreferences().isOpen) void load().then(({ showPanel }) => showPanel(settings));
}
