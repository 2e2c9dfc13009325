import { app } from "oriel";
import { pwa } from "oriel/pwa";
import { Route, Router } from "oriel/router";
import { TodoList } from "./todo-list.tsx";
import { canRedo, canUndo, redo, saved, undo } from "./todos.ts";

const { online, canInstall, install, updateReady, update } = pwa();

export default app(() => (
  <>
    {saved.status.value === "error" && (
      <p class="save-error" role="alert">
        Your changes are not being saved.
      </p>
    )}
    <Router mode="hash">
      <Route
        path="/:filter(active|completed)?"
        component={({ params }) => <TodoList filter={params.filter} />}
      />
      <Route path="*" redirect="/" />
    </Router>
    <footer class="info">
      <button disabled={!canUndo.value} onclick={undo}>
        Undo
      </button>
      <button disabled={!canRedo.value} onclick={redo}>
        Redo
      </button>
      {canInstall.value && <button onclick={install}>Install</button>}
      <div role="status">
        {updateReady.value && <button onclick={update}>Update to the new version</button>}
        {!online.value && <p>You are offline. Your todos are saved on this device.</p>}
      </div>
      <p>Double-click to edit a todo</p>
    </footer>
  </>
));
