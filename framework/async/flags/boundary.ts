import { inspection } from "../../diagnostics/inspection.ts";
import { createText, isElement, nodesOf } from "../../dom/block.ts";
import { blueprint, build, Region, toBlock } from "../../dom/region.ts";
import { afterFlush } from "../../reactivity/after-flush.ts";
import { computed } from "../../reactivity/computed.ts";
import { owner, runOrDispose, runWithOwner } from "../../reactivity/owner.ts";
import { signal } from "../../reactivity/signal.ts";
import { untrack } from "../../reactivity/untrack.ts";
import { watch } from "../../reactivity/watcher.ts";
import { Gate, hold, type Stage, warnIfSlow, whenTrue } from "../gates/gate.ts";
import type { HasProgress, Progress } from "../gates/progress.ts";
import { type Attempt, follow } from "./attempt.ts";
import { Catcher, viewOfError } from "./catcher.ts";
import { type Deferral, deferral } from "./deferral.ts";

/** The flags on one tag, each as a function that reads its present value. */
export type FlagReaders = Partial<
  Record<"$await" | "$defer" | "$fallback" | "$then" | "$catch" | "$finally", () => unknown>
>;

type Callback = ((...args: unknown[]) => unknown) | undefined;

function slowest(...stages: Stage[]): Stage {
  if (stages.includes("pending")) return "pending";
  return stages.includes("broken") ? "broken" : "ready";
}

/** The place of a tag that carries flags. It shows the view, its fallback or its error view. */
export class Boundary extends Region implements HasProgress {
  progress: Progress | null = null;
  readers: FlagReaders;
  name: string;
  attempt = signal<Attempt>();
  /** Whether the attempt has been let through. Once it has, nothing that is pending hides it again. */
  admitted = signal(false);
  /** Given a new object to ask for a new attempt. */
  rebuilds = signal({});
  deferred: Deferral | undefined;
  catcher: Catcher;

  constructor(readers: FlagReaders, name: string) {
    super(owner);
    this.readers = readers;
    this.name = name;
    this.catcher = new Catcher(this, {
      // An optional handler that is absent must not swallow the error.
      get catches() {
        return !!untrack(() => readers.$catch?.());
      },
      onError: () => {
        const isSettledByIt = untrack(() => this.catcher.options.catches || !this.result());
        if (isSettledByIt) this.notify("$finally");
      },
      discard: () => {
        untrack(() => this.attempt.value)?.gate.dispose();
        this.attempt.value = undefined;
      },
      rebuild: () => {
        this.rebuilds.value = {};
      },
    });
  }

  hasFailed(): boolean {
    return this.catcher.failures.value.length > 0;
  }

  deferredStage(): Stage {
    return this.deferred?.stage.value ?? "ready";
  }

  /** How far the view is, with all that it waits for. */
  stage(): Stage {
    const attempt = this.attempt.value;
    if (!attempt) return "pending";
    return slowest(this.deferredStage(), attempt.gate.stage(), attempt.own()?.stage() ?? "ready");
  }

  /** A different object each time the view becomes ready. */
  result(): { value?: unknown } | undefined {
    if (!this.admitted.value || this.hasFailed() || this.stage() !== "ready") return undefined;
    const attempt = this.attempt.value!;
    const own = attempt.own();
    return own ? own.result() : (attempt as object);
  }

  notify(flag: "$then" | "$finally", ...args: unknown[]): void {
    const read = this.readers[flag];
    if (read) afterFlush(this, () => (read() as Callback)?.(...args));
  }

  /** Builds the view, and lets it through when its time has come. */
  begin(make: () => unknown): void {
    const { $fallback } = this.readers;
    const gate = new Gate(owner);
    this.attempt.value = runOrDispose(gate, () => follow(build(make), gate, this));

    const isDue = (): boolean =>
      this.deferredStage() === "ready" && !($fallback && this.stage() === "pending");
    this.admitted.value = isDue();
    if (this.admitted.value) return;
    whenTrue(gate, isDue, () => {
      this.admitted.value = true;
    });
    if (__DEV__) {
      const waitsFor = (): string[] => (this.admitted.value || this.hasFailed() ? [] : this.waitsFor());
      const title = $fallback ? `The $fallback of ${this.name}` : this.name;
      runWithOwner(gate, () => warnIfSlow(this.name, waitsFor, title));
    }
  }

  waitsFor(): string[] {
    const attempt = this.attempt.value;
    const own = attempt?.own();
    const names = attempt?.gate.names() ?? [];
    if (own?.stage() === "pending") names.push(own.name);
    if (this.deferredStage() === "pending") names.push(`the $defer of ${this.name}`);
    return names;
  }

  /** Keeps the right one of view, fallback and error view in the DOM. */
  display(): void {
    const { $fallback, $catch } = this.readers;
    // Outside the catcher: what a stand-in throws goes to the next `$catch` up.
    const standIn = new Region(this);
    const firstFailure = computed(() => this.catcher.failures.value[0]);
    const fallback = blueprint(() => {
      const block = $fallback ? toBlock($fallback) : createText();
      const marker = this.deferred?.marker;
      return marker && !nodesOf(block).some(isElement) ? [block, marker] : block;
    });
    const errorView = computed(() => {
      const failure = firstFailure.value;
      return failure && blueprint(() => viewOfError($catch!(), failure.error, this.catcher.retry));
    });

    watch(() => {
      const attempt = this.attempt.value;
      const showsView = !!attempt && this.admitted.value && !errorView.value;
      if (attempt) attempt.gate.open.value = showsView;
      try {
        standIn.show(showsView ? undefined : (errorView.value ?? fallback));
      } finally {
        this.swap(showsView ? attempt.block : standIn);
      }
    });
  }

  /** Tells the gate above, and the callbacks, how far the view is. */
  report(): void {
    const { $await, $defer, $fallback, $then, $finally } = this.readers;
    const stage = (): Stage => {
      if (this.hasFailed()) return "ready";
      const own = this.stage();
      return own === "ready" && !this.admitted.value ? "pending" : own;
    };
    // Without a fallback it is no gate, so what is awaited inside it is awaited by the gate above.
    const inner = (): Stage =>
      ($fallback ?? this.hasFailed()) ? "ready" : (this.attempt.value?.gate.stage() ?? "ready");
    hold(
      () => ($await?.() ? stage() : inner()),
      () => this.waitsFor().join(", "),
    );
    if (!$fallback && !$defer && !isElement(untrack(() => this.attempt.value?.block))) {
      this.progress = {
        name: this.name,
        stage,
        result: () => this.result() as { value: unknown } | undefined,
      };
    }

    if (!$then && !$finally) return;
    const result = computed(() => this.result());
    watch(() => {
      if (!result.value) return;
      this.notify("$then", result.value.value);
      this.notify("$finally");
    });
  }
}

/** What a tag with flags is compiled to. */
export function boundary(readers: FlagReaders, make: () => unknown, name = "a flagged view"): Boundary {
  const region = new Boundary(readers, name);
  const { catcher } = region;
  runOrDispose(region, () => {
    runWithOwner(catcher, () => {
      if (readers.$defer) region.deferred = deferral(readers.$defer, region, !!readers.$await?.());
      watch(() => {
        void region.rebuilds.value;
        if (region.deferred && !region.deferred.started.value) {
          // No warning that it is slow: a view may rightly never come into sight.
          if (__DEV__) inspection.recorder?.gateMade(name, () => region.waitsFor());
          return;
        }
        try {
          untrack(() => region.begin(make));
        } catch (error) {
          if (!catcher.options.catches) throw error;
          catcher.catchError(error);
        }
      });
    });
    region.display();
    region.report();
  });
  return region;
}
