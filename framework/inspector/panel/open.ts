import { render } from "../../dom/render.ts";
import { effect } from "../../reactivity/effect.ts";
import { onCleanup, runWithOwner } from "../../reactivity/owner.ts";
import { untrack } from "../../reactivity/untrack.ts";
import { savePreferences } from "../preferences.ts";
import { unrecordedOwner } from "../recording/components.ts";
import type { Settings } from "../settings.ts";
import { Layer } from "./layer.ts";
import { flashes } from "./overlay/flashes.ts";
import { highlight } from "./overlay/highlight.ts";
import { picker } from "./overlay/picker.ts";
import { panel } from "./panel.ts";
import { Session } from "./session.ts";

let current: Session | undefined;

/** Opens the panel, and leaves the focus where it is. */
export function showPanel(settings: Settings): Session {
  if (current) return current;
  const root = unrecordedOwner();
  function close(): void {
    current?.layer.returnFocus();
    root.dispose();
    savePreferences({ isOpen: false });
  }
  return runWithOwner(root, () => {
    const layer = new Layer();
    const session = new Session(settings, layer, close);
    current = session;
    onCleanup(() => (current = undefined));

    effect(() => {
      void session.polls.value;
      untrack(() => layer.place());
    });
    render(() => [flashes(session), highlight(session), picker(session), panel(session)], layer.element);
    savePreferences({ isOpen: true });
    return session;
  });
}

/** What the key does in the page: it opens the panel if need be, and takes the focus there. */
export function enterPanel(settings: Settings): void {
  const session = showPanel(settings);
  const { layer, selected } = session;
  layer.place();
  layer.notePageFocus();
  layer.focus();
  if (layer.focusedInPage && !selected.value) session.inspect(layer.focusedInPage);
}
