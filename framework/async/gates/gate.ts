import { inspection } from "../../diagnostics/inspection.ts";
import { warn } from "../../diagnostics/report.ts";
import type { Placement } from "../../dom/placement.ts";
import { afterFlush } from "../../reactivity/after-flush.ts";
import { nearest } from "../../reactivity/nearest.ts";
import { onCleanup, Owner, owner, runWithOwner } from "../../reactivity/owner.ts";
import { noteProgress } from "../../reactivity/queue.ts";
import { signal } from "../../reactivity/signal.ts";
import { untrack } from "../../reactivity/untrack.ts";
import { watch, Watcher } from "../../reactivity/watcher.ts";

/**
 * How far something is on its way to being shown for the first time. It is "broken" after an error that no
 * `$catch` took, which holds nobody up. After an error that was caught it stays "pending", for the retry.
 */
export type Stage = "pending" | "ready" | "broken";

const SLOW_GATE_MS = 10_000;

/** An owner whose views stay out of the document until it is opened. It counts what they wait for. */
export class Gate extends Owner implements Placement {
  /** What is pending inside, each with its name for the development warning. */
  waits = new Set<{ name: () => string }>();
  waitCount = signal(0);
  /** Whether something that it waited for is broken. */
  broken = signal(false);
  open = signal(false);

  isShown(): boolean {
    return this.open.value;
  }

  /** Tracked. */
  stage(): Stage {
    return this.waitCount.value ? "pending" : this.broken.value ? "broken" : "ready";
  }

  /** Calls `fn` once, as soon as nothing inside is pending. */
  whenSettled(fn: () => void): void {
    whenTrue(this, () => !this.waitCount.value, fn);
  }

  names(): string[] {
    return [...this.waits].map(({ name }) => name());
  }
}

/** Calls `fn` once, when `test` holds with no effect left to run: one awaited part may be replacing another. */
export function whenTrue(parent: Owner, test: () => boolean, fn: () => void): void {
  const waiting = new Owner(parent);
  let waited = false;
  const check = (): void => {
    if (!test()) return;
    waiting.dispose();
    // Gates that open one another, to any depth, are no runaway loop.
    if (waited) noteProgress();
    runWithOwner(parent, fn);
  };
  new Watcher(waiting, () => {
    if (test()) afterFlush(waiting, check);
    else waited = true;
  }).start();
}

/** Makes the nearest gate wait for as long as `stage` gives "pending" and the current owner lives. */
export function hold(stage: () => Stage, name: () => string): void {
  const gate = nearest(Gate, owner);
  if (!gate) return;
  const wait = { name };
  const set = (next: Stage): void => {
    if (next === "pending") gate.waits.add(wait);
    else gate.waits.delete(wait);
    gate.waitCount.value = gate.waits.size;
    if (next === "broken") gate.broken.value = true;
  };
  watch(() => set(stage()));
  onCleanup(() => set("ready"));
}

/** Development only: warns if `waitsFor` still names something after ten seconds. The inspector shows `title`. */
export function warnIfSlow(name: string, waitsFor: () => string[], title = name): void {
  inspection.recorder?.gateMade(title, waitsFor);
  const timer = setTimeout(() => {
    const names = untrack(waitsFor);
    if (names.length) warn("slow-gate", name, names.join(", "));
  }, SLOW_GATE_MS);
  onCleanup(() => clearTimeout(timer));
}
