import { persist, store } from "oriel/store";

export const shelf = store("shelf", {
  state: { ids: [] },
  actions: {
    toggle(state, id) {
      state.ids = state.ids.includes(id) ? state.ids.filter((other) => other !== id) : [...state.ids, id];
    },
  },
});

export const saved = persist(shelf, { version: 1 });
