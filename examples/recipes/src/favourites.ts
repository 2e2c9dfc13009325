import { persist, store } from "oriel/store";

export const favourites = store("favourites", {
  state: { ids: [] as string[] },
  actions: {
    toggle(state, id: string) {
      state.ids = state.ids.includes(id) ? state.ids.filter((other) => other !== id) : [...state.ids, id];
    },
  },
});

export const saved = persist(favourites, { version: 1 });
