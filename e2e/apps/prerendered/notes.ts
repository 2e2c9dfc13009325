import { effect } from "oriel";
import { persist, store } from "oriel/store";

export const notes = store("notes", {
  state: { saved: [] as string[] },
  actions: { add: (state, note: string) => void state.saved.push(note) },
});
persist(notes, { version: 1 });

// Neither may trouble the build: the one needs a browser, and the other never ends.
effect(() => void (document.documentElement.dataset.notes = String(notes.saved.length)));
setInterval(() => {}, 60_000);
