import { running } from "../app/boot.ts";
import { activity } from "../async/activity.ts";
import type { Code } from "../diagnostics/explain.ts";
import { flushStores } from "../store/persistence/registry.ts";
import { readStore, seedStore } from "../store/tooling.ts";
import { holdsWithin } from "./settled.ts";

/** Why a wait failed. A production build has no text for the code, so the test's process adds it. */
export type WaitFailure = [code: Code, ...values: unknown[]] | undefined;

const settled = async (timeout: number): Promise<WaitFailure> =>
  (await holdsWithin(timeout, () => !activity.size)) ? undefined : ["not-settled", timeout, activity.size];

const hooks = {
  async ready(timeout: number): Promise<WaitFailure> {
    const failure = (await holdsWithin(timeout, () => !!running)) ? await settled(timeout) : undefined;
    // A boot that fails has settled too.
    return running ? failure : ["not-booted"];
  },
  settled,
  readStore,
  async seedStore(namespace: string, values: Record<string, unknown>): Promise<void> {
    seedStore(namespace, values);
    await flushStores();
  },
  flushStores,
};

export type Hooks = typeof hooks;

/** Lets `oriel/playwright` reach into the page. The plugin calls this in the `test` mode, and in no other. */
export function exposeHooks(): void {
  Object.assign(globalThis, { orielTestHooks: hooks });
}
