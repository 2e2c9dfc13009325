import { persist, store } from "oriel/store";

export const basket = store("basket", {
  state: { items: 0 },
  computed: { price: (state) => state.items * 2 },
  actions: {
    add(state) {
      state.items += 1;
    },
  },
});

export const saved = persist(basket, { version: 1 });
