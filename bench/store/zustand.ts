import { del, get, set } from "idb-keyval";
import { createJSONStorage, persist } from "zustand/middleware";
import { createStore } from "zustand/vanilla";
import type { Contender, Todo } from "./contender.ts";

/** Zustand's `persist` on IndexedDB, through idb-keyval and JSON. */
export async function load(): Promise<Contender> {
  let lastWrite: Promise<unknown> = Promise.resolve();
  const storage = createJSONStorage<{ items: Todo[] }>(() => ({
    getItem: async (name) => (await get<string>(name)) ?? null,
    setItem: (name, value) => (lastWrite = set(name, value)),
    removeItem: del,
  }));
  const todos = createStore(
    persist(() => ({ items: [] as Todo[] }), { name: "todos", storage, skipHydration: true }),
  );
  await todos.persist.rehydrate();
  return {
    items: () => todos.getState().items,
    fill: (items) => (todos.setState({ items }), lastWrite),
    toggle(index) {
      todos.setState(({ items }) => ({
        items: items.with(index, { ...items[index], done: !items[index].done }),
      }));
    },
    stored: () => lastWrite,
  };
}
