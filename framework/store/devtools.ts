import { inspection } from "../diagnostics/inspection.ts";
import type { Core } from "./core.ts";

interface Extension {
  connect(options: object): { init(state: object): void; send(action: object, state: object): void };
}

/** Development only: shows the store in the inspector, and in the Redux DevTools extension if that is installed. */
export function connectDevtools(core: Core): void {
  inspection.recorder?.storeMade(core);
  const { namespace, instance } = core;
  const extension = (globalThis as { __REDUX_DEVTOOLS_EXTENSION__?: Extension }).__REDUX_DEVTOOLS_EXTENSION__;
  // No time travel: a jump to an old state would be saved, and sent to the other tabs, as an edit.
  const features = { pause: true, export: true };
  const connection = extension?.connect({ name: namespace, serialize: true, features });
  if (!connection) return;
  connection.init(instance.state);
  instance.listeners.add(({ action, origin, state }) => connection.send({ type: action, origin }, state));
}
