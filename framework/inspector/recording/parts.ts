// The gates, routers and stores of the page. Only their types are imported, so an app loads none that it does not use.
import { onCleanup } from "../../reactivity/owner.ts";
import type { RouterInstance } from "../../router/navigating/router-instance.ts";
import type { Core } from "../../store/core.ts";
import type { Change } from "../../store/types.ts";
import { type ComponentRecord, currentComponent } from "./components.ts";

export interface GateRecord {
  name: string;
  waitsFor: () => string[];
  /** By `performance.now()`. */
  since: number;
  /** The component whose code made it. */
  component: ComponentRecord | undefined;
}

export interface ActionRecord extends Change {
  /** Counts from one in each store. */
  number: number;
  time: Date;
}

const RECENT_ACTIONS = 30;

export const gates: Set<GateRecord> = /* @__PURE__ */ new Set();
export const routers: Set<RouterInstance> = /* @__PURE__ */ new Set();
/** Each store with its recent actions, the latest first. */
export const stores: Map<Core, ActionRecord[]> = /* @__PURE__ */ new Map();

function keepWhileOwned<T>(set: Set<T>, item: T): void {
  set.add(item);
  onCleanup(() => set.delete(item));
}

export const gateMade = (name: string, waitsFor: () => string[]): void =>
  keepWhileOwned(gates, { name, waitsFor, since: performance.now(), component: currentComponent() });

export const routerMade = (router: RouterInstance): void => keepWhileOwned(routers, router);

export function storeMade(core: Core): void {
  const actions: ActionRecord[] = [];
  stores.set(core, actions);
  core.instance.listeners.add((change) => {
    actions.unshift({ ...change, number: (actions[0]?.number ?? 0) + 1, time: new Date() });
    actions.splice(RECENT_ACTIONS);
  });
}
