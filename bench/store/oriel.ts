import { persist, store } from "oriel/store";
import type { Contender, Todo } from "./contender.ts";

export async function load(): Promise<Contender> {
  const todos = store("todos", {
    state: { items: [] as Todo[] },
    actions: {
      fill(state, items: Todo[]) {
        state.items = items;
      },
      toggle(state, index: number) {
        state.items[index].done = !state.items[index].done;
      },
    },
  });
  const saved = persist(todos, { version: 1 });
  await saved.ready;
  return {
    items: () => todos.items,
    fill: (items) => (todos.fill(items), saved.flush()),
    toggle: todos.toggle,
    stored: saved.flush,
  };
}
