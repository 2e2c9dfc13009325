import type { Core } from "../core.ts";
import type { Persistence, PersistOptions } from "./persist.ts";

/** The persisted stores. Apart from `persist`, so that importing this brings in no storage code. */
export const persisted: Map<Core, Persistence> = /* @__PURE__ */ new Map();

/** The latest options of each store. Hot reload calls `persist` again with new ones. */
export const optionsOf = /* @__PURE__ */ new WeakMap<Core, PersistOptions>();

/** Resolves when every persisted store has been saved. If one cannot be, it rejects once all have tried. */
export async function flushStores(): Promise<void> {
  const flushes = [...persisted.values()].map((saved) => saved.flush());
  await Promise.allSettled(flushes);
  await Promise.all(flushes);
}
