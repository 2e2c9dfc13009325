import { beginActivity } from "../../async/activity.ts";
import { runAsLoader, type RunningLoader, runningLoader } from "../../async/running-loader.ts";
import { type GraphNode, reader, setReader, track, trigger } from "../../reactivity/graph.ts";
import { owner, runWithOwner } from "../../reactivity/owner.ts";
import { Watcher } from "../../reactivity/watcher.ts";

const watchers = /* @__PURE__ */ new WeakMap<AbortSignal, Watcher>();

/** For each loader, what ends its run in progress. */
const runs = /* @__PURE__ */ new WeakMap<AbortSignal, () => void>();

/** Development only: the loaders whose first run is under way. */
const firstRuns = /* @__PURE__ */ new Set<AbortSignal>();

/** Development only: whether a call that has no reader is likely to come from a loader, after an `await`. */
export const mayBeLoaders = (): boolean =>
  !owner && [...firstRuns].some(({ aborted }) => !aborted) && !(window.event instanceof UIEvent);

/** Runs a loader, whose earlier run then never settles. */
export function runLatest(loader: RunningLoader, load: () => unknown): Promise<unknown> {
  const { signal } = loader;
  const endEarlier = runs.get(signal);
  // A first run is part of a navigation, which counts as work by itself.
  const end = endEarlier ? beginActivity() : (): void => {};
  endEarlier?.();
  runs.set(signal, end);
  if (__DEV__ && !endEarlier) firstRuns.add(signal);
  const result = new Promise((resolve) => resolve(runAsLoader(loader, load)));
  return new Promise((resolve) => {
    const settle = (): void => {
      if (runs.get(signal) === end) resolve(result);
      if (__DEV__) firstRuns.delete(signal);
      end();
    };
    result.then(settle, settle);
  });
}

/** A loader's place in the signal graph, where it reads nothing but entries. */
export function readerFor(loader: RunningLoader): GraphNode | undefined {
  const { signal } = loader;
  if (signal.aborted) return undefined;
  if (!watchers.has(signal)) {
    const watcher = new Watcher(undefined, () => {
      if (watchers.has(signal)) runWithOwner(undefined, () => loader.rerun());
    });
    watchers.set(signal, watcher.start());
    signal.addEventListener("abort", () => watcher.dispose());
  }
  return watchers.get(signal);
}

/** What is to run again, if an entry that is read now changes. */
export function currentReader(): GraphNode | undefined {
  const loader = runningLoader();
  return loader ? readerFor(loader) : reader;
}

/** An entry as a source in the signal graph. */
export class Readers implements GraphNode {
  flags = 0;
  subs: GraphNode["subs"];
  subsTail: GraphNode["subs"];
  unwatched: () => void;
  /** The readers that its latest change has made run again, until they have read it. */
  private woken = new WeakSet<object>();

  constructor(onLastGone: () => void) {
    this.unwatched = onLastGone;
  }

  add(node: GraphNode): void {
    const outer = setReader(node);
    track(this);
    setReader(outer);
  }

  wake(): void {
    for (let link = this.subs; link; link = link.nextSub) this.woken.add(link.sub);
    trigger(this);
  }

  /** Whether a reader is here because of the latest change. It says so once. */
  takeWoken(node: GraphNode): boolean {
    return this.woken.delete(node);
  }
}
