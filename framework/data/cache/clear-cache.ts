import { databaseName } from "../../store/persistence/database-name.ts";
import { environment } from "../environment.ts";
import { noteClearing } from "../transaction.ts";
import type { Cache } from "./cache.ts";

/** Where a cache is kept. It is made on first use, so that clearing needs none of its code. */
export interface CacheSlot {
  cache?: Cache | undefined;
}

const ownSlot: CacheSlot = {};

export const currentSlot = (): CacheSlot =>
  environment?.perRequest?.<CacheSlot>(ownSlot, () => ({})) ?? ownSlot;

/** Part of the storage format. */
export const storageName = (): string => `${databaseName(import.meta.env?.BASE_URL ?? "/")} cache`;

export function clearMemory(): void {
  const slot = currentSlot();
  const { cache } = slot;
  slot.cache = undefined;
  if (slot === ownSlot) noteClearing();
  cache?.clear();
}

/** Clears what this tab holds, and what is saved. */
export function clearHere(): Promise<void> {
  clearMemory();
  return new Promise((resolve) => {
    try {
      // The browser holds back any later opening until this is done.
      const request = indexedDB.deleteDatabase(storageName());
      for (const type of ["success", "error", "blocked"]) request.addEventListener(type, () => resolve());
    } catch {
      // Where there is no IndexedDB, or it is forbidden, nothing was saved.
      resolve();
    }
  });
}

let otherTabs: BroadcastChannel | undefined;

/** From now on, this tab's entries go when another tab of the app clears its cache. They share their cookies. */
export function joinOtherTabs(): void {
  if (otherTabs || typeof document === "undefined") return;
  otherTabs = new BroadcastChannel(storageName());
  otherTabs.addEventListener("message", clearMemory);
}

/**
 * Forgets every entry and drops the requests under way, in all of the app's tabs, as for a sign-out. What is in use
 * is loaded afresh. The promise resolves once the persisted entries are gone too.
 */
export function clearCache(): Promise<void> {
  joinOtherTabs();
  // First, so that what the other tabs load afresh is saved after the deletion.
  const cleared = clearHere();
  otherTabs?.postMessage("clear");
  return cleared;
}
