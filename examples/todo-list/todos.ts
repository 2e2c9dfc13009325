import { persist, store, undoable } from "oriel/store";

export interface Todo {
  id: string;
  title: string;
  completed: boolean;
}

export const todos = store("todos", {
  state: { all: [] as Todo[] },
  computed: {
    active: (state) => state.all.filter((todo) => !todo.completed),
    completed: (state) => state.all.filter((todo) => todo.completed),
  },
  actions: {
    add(state, id: string, title: string) {
      state.all.push({ id, title, completed: false });
    },
    update(state, id: string, changes: Partial<Todo>) {
      const todo = state.all.find((todo) => todo.id === id);
      if (todo) Object.assign(todo, changes);
    },
    remove(state, id: string) {
      state.all = state.all.filter((todo) => todo.id !== id);
    },
    completeAll(state, completed: boolean) {
      for (const todo of state.all) todo.completed = completed;
    },
    clearCompleted(state) {
      state.all = state.all.filter((todo) => !todo.completed);
    },
  },
});

export const saved = persist(todos, { version: 1 });
export const { undo, redo, canUndo, canRedo } = undoable(todos);
