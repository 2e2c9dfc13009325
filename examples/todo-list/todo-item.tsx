import { signal } from "oriel";
import { type Todo, todos } from "./todos.ts";

export function TodoItem({ todo }: { todo: Todo }) {
  const editing = signal(false);
  const draft = signal("");

  function edit() {
    draft.value = todo.title;
    editing.value = true;
  }

  function save() {
    if (!editing.value) return;
    editing.value = false;
    const title = draft.value.trim();
    if (title) todos.update(todo.id, { title });
    else todos.remove(todo.id);
  }

  function onkeydown({ key, isComposing }: KeyboardEvent) {
    if (isComposing) return;
    if (key === "Enter") save();
    if (key === "Escape") editing.value = false;
  }

  return (
    <li class={{ completed: todo.completed, editing: editing.value }}>
      <div class="view">
        <input
          class="toggle"
          type="checkbox"
          aria-label={todo.title}
          checked={todo.completed}
          onchange={() => todos.update(todo.id, { completed: !todo.completed })}
        />
        <label ondblclick={edit}>{todo.title}</label>
        <button class="destroy" aria-label="Delete" onclick={() => todos.remove(todo.id)} />
      </div>
      {editing.value && (
        <input
          class="edit"
          aria-label="Edit"
          autofocus
          bind:value={draft}
          onblur={save}
          onkeydown={onkeydown}
        />
      )}
    </li>
  );
}
