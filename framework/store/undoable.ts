import { fault } from "../diagnostics/report.ts";
import { type ReadonlySignal, signal } from "../reactivity/signal.ts";
import { type Core, coreOf, instanceOf, setState } from "./core.ts";
import { latestOf } from "./edits/place.ts";
import { revert, type Step } from "./edits/revert.ts";
import { undone } from "./intent.ts";
import type { AnyStore } from "./types.ts";
import type { Data } from "./values.ts";

/** What `undoable` takes beside the store. */
export interface UndoOptions<State = Data> {
  /** How many steps are kept. The default is 100. */
  limit?: number;
  /** The top-level keys that undo covers. By default, all. */
  pick?: readonly (keyof State)[];
}

/** The undo history of a store. */
export interface UndoHistory {
  /** Takes back this tab's latest action. What other tabs have changed since then stays. */
  undo: () => void;
  /** Makes the last undone action again. */
  redo: () => void;
  canUndo: ReadonlySignal<boolean>;
  canRedo: ReadonlySignal<boolean>;
}

const histories = /* @__PURE__ */ new WeakMap<Core, UndoHistory>();

/** Gives a store undo and redo, one step for each action. A second call returns the same history. */
export function undoable<State>(
  target: AnyStore<State>,
  { limit = 100, pick }: UndoOptions<State> = {},
): UndoHistory {
  const core = coreOf(target);
  if (!(limit >= 1)) throw fault("invalid-option", "limit", limit);
  for (const key of pick ?? []) if (!(key in core.tracked)) throw fault("invalid-option", "pick", key);
  if (!histories.has(core)) histories.set(core, createHistory(core, limit, pick as string[] | undefined));
  return histories.get(core)!;
}

/** The change as if it had touched only `keys`, or undefined if it touched none of them. */
function narrow(step: Step, keys: string[]): Step | undefined {
  const { before, after } = step;
  const changed = keys.filter((key) => !Object.is(before[key], after[key]));
  if (!changed.length) return undefined;
  return { ...step, before: { ...after, ...Object.fromEntries(changed.map((key) => [key, before[key]])) } };
}

function createHistory(core: Core, limit: number, pick: string[] | undefined): UndoHistory {
  // States share all that did not change, so a step costs little to keep and nothing to record.
  const past: Step[] = [];
  const future: Step[] = [];
  const canUndo = signal(false);
  const canRedo = signal(false);

  function show(): void {
    canUndo.value = past.length > 0;
    canRedo.value = future.length > 0;
  }

  function takeBack(from: Step[], name: string): void {
    const instance = instanceOf(core);
    const { state } = instance;
    let next = state;
    // A step that other tabs have wholly overwritten is passed over.
    while (next === state && from.length > 0) {
      next = revert(from.pop()!, { state, moves: [], ...instance.trail }, core.id);
    }
    instance.journal?.push(() => takeBack(from, name));
    if (next !== state) undone.add(next);
    setState(core, next, name, "local");
    show();
  }

  core.instance.listeners.add((change) => {
    const name = change.action.slice(core.namespace.length + 1);
    const whole = {
      before: change.previous,
      after: change.state,
      seen: latestOf(core.instance.trail?.rewrites),
    };
    if (change.origin === "reset") {
      past.length = 0;
      future.length = 0;
    } else if (name === "@undo") {
      future.push(whole);
    } else if (change.origin === "local" && name !== "@reload") {
      const step = pick ? narrow(whole, pick) : whole;
      if (!step) return;
      past.push(step);
      if (past.length > limit) past.shift();
      if (name !== "@redo") future.length = 0;
    }
    show();
  });

  return { undo: () => takeBack(past, "@undo"), redo: () => takeBack(future, "@redo"), canUndo, canRedo };
}
