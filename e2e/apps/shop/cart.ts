import { signal } from "oriel";
import { persist, store } from "oriel/store";

export const currency = signal("EUR");

export const cart = store("cart", {
  state: { items: [] as string[] },
  actions: { add: (state, name: string) => void state.items.push(name) },
});
persist(cart, { version: 1 });

export const view = store("view", { state: { order: "name" } });
