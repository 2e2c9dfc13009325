import { fault } from "../diagnostics/report.ts";
import { type KeyedSources, triggerKey } from "../reactivity/keyed-sources.ts";
import { raise, runWithOwner } from "../reactivity/owner.ts";
import type { ReadonlySignal } from "../reactivity/signal.ts";
import type { Target } from "./edits/operation.ts";
import { environment } from "./environment.ts";
import { seal } from "./seal.ts";
import type { Change } from "./types.ts";
import type { Data } from "./values.ts";

type Action = (state: Data, ...args: unknown[]) => unknown;

export interface Definition {
  state: Data;
  computed?: Record<string, (state: Data) => unknown>;
  actions?: Record<string, Action>;
  tasks?: Record<string, (...args: unknown[]) => unknown>;
}

/** What a store is, apart from what it holds. */
export interface Core {
  namespace: string;
  /** Its `state` is sealed. */
  definition: Definition;
  /** The object that the app uses. */
  store: object;
  /** The state as computed values get it: reading a key subscribes to that key alone. */
  tracked: Data;
  /** The instance outside a server's requests. */
  instance: Instance;
  /** The property that identifies an array's items. */
  id: string;
  /** Set by `persist`, for the journal. */
  recordArguments?: (args: unknown[], state: Data, id: string) => RecordedArguments;
}

/** All that changes in a store. A server has one for each request. */
export interface Instance {
  state: Data;
  sources: KeyedSources;
  computeds: Map<string, ReadonlySignal<unknown>>;
  listeners: Set<(change: Change<Data>) => void>;
  /** While this is set, each local change adds a function that makes it again on the state of that time. */
  journal?: (() => void)[] | undefined;
  /** What has lately become of items, in any tab. */
  trail?: Pick<Target, "moves" | "rewrites">;
}

/** The arguments of an action that will be run again: those for its first run, and for one on the state `now`. */
export interface RecordedArguments {
  first: unknown[];
  again(now: Data): unknown[];
}

export const cores: Map<string, Core> = /* @__PURE__ */ new Map();

export function createInstance(state: Data): Instance {
  return { state, sources: new Map(), computeds: new Map(), listeners: new Set() };
}

/** The one way to a store's state. On a server it leads to that of the running request. */
export const instanceOf = (core: Core): Instance => environment?.instanceOf(core) ?? core.instance;

export function coreOf(store: object): Core {
  for (const core of cores.values()) if (core.store === store) return core;
  throw fault("not-a-store", typeof store);
}

/** Reports still to be made. A listener may call an action, and every listener must hear both in order. */
const reports: (() => void)[] = [];
let reporting = false;

/** Puts sealed state in place and wakes the readers of the keys that differ. `report` must follow. */
export function install(core: Core, state: Data, name: string, origin: Change["origin"]): void {
  const instance = instanceOf(core);
  const previous = instance.state;
  if (state === previous) return;
  instance.state = state;
  for (const key of instance.sources.keys() as Iterable<string>) {
    if (!Object.is(state[key], previous[key])) triggerKey(instance.sources, key);
  }
  // Stands for the whole state.
  triggerKey(instance.sources, core);
  const change = { action: `${core.namespace}/${name}`, origin, state, previous };
  for (const listener of instance.listeners) {
    reports.push(() => {
      if (instance.listeners.has(listener)) listener(change);
    });
  }
}

export function report(): void {
  if (reporting) return;
  reporting = true;
  for (const next of reports) {
    try {
      runWithOwner(undefined, next);
    } catch (error) {
      raise(error, undefined);
    }
  }
  reports.length = 0;
  reporting = false;
}

/** Replaces the state without an action. */
export function setState(core: Core, state: Data, name: string, origin: Change["origin"]): void {
  install(core, seal(state, instanceOf(core).state), name, origin);
  report();
}
