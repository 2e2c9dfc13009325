import { h } from "../../html/h.ts";
import type { View } from "../../dom/types.ts";
import type { Session } from "./session.ts";

/** `src/todo.tsx:12:3` gives `src/todo.tsx`. */
export const fileOf = (place: string): string => place.replace(/:\d+:\d+$/, "");

/** `src/todo.tsx:12:3` gives `todo.tsx:12`. */
const shortPlace = (place: string): string => place.replace(/^.*\/|:\d+$/g, "");

/** Asks Vite, which finds the editor as it does for its error overlay. */
export async function openInEditor({ settings, message }: Session, place: string): Promise<void> {
  // The page may be another server's, but this module is Vite's.
  const { origin } = new URL(import.meta.url);
  const query = new URLSearchParams({ file: `${settings.root}/${place}` });
  const answer = await fetch(`${origin}${settings.base}__open-in-editor?${query}`).catch(() => undefined);
  message.value = answer?.ok
    ? `Sent ${shortPlace(place)} to your editor.`
    : `The development server did not open ${place}. Is it running?`;
}

/** A button that opens a place. It is hidden while there is none. */
export function sourceLink(session: Session, place: () => string | undefined): View {
  const text = (): string => shortPlace(place() ?? "");
  return h(
    "button",
    {
      class: "source",
      hidden: () => !place(),
      title: place,
      "aria-label": () => `Open ${text()} in the editor`,
      onclick: () => openInEditor(session, place()!),
    },
    text,
  );
}
