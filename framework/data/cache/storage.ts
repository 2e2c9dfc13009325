// The entries with `persist`. This module is fetched when the first of them is used.
import { openDB } from "idb";
import { storageName } from "./clear-cache.ts";
import type { Loaded } from "./definition.ts";

const STORE = "entries";
const BY_AGE = "savedAt";
const MAX_AGE_MS = 30 * 24 * 60 * 60 * 1000;

export interface Storage {
  read(key: string): Promise<Loaded | undefined>;
  /** With no value, it removes the entry. */
  save(key: string, loaded: Loaded | undefined): Promise<unknown>;
}

export async function openStorage(): Promise<Storage> {
  const database = await openDB(storageName(), 1, {
    upgrade: (created) => void created.createObjectStore(STORE).createIndex(BY_AGE, "savedAt"),
    // Some tab's `clearCache` is deleting it.
    blocking: () => database.close(),
  });
  const expired = IDBKeyRange.upperBound(Date.now() - MAX_AGE_MS);
  for (const key of await database.getAllKeysFromIndex(STORE, BY_AGE, expired))
    await database.delete(STORE, key);

  return {
    read: async (key) => ((await database.get(STORE, key)) as { loaded: Loaded } | undefined)?.loaded,
    save: (key, loaded) =>
      loaded ? database.put(STORE, { loaded, savedAt: Date.now() }, key) : database.delete(STORE, key),
  };
}
