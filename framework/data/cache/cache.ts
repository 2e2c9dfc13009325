import { hashKey, QueryClient } from "@tanstack/query-core";
import { beginActivity } from "../../async/activity.ts";
import { warn } from "../../diagnostics/report.ts";
import { environment } from "../environment.ts";
import { type CacheSlot, currentSlot, joinOtherTabs } from "./clear-cache.ts";
import { Entry } from "./entry.ts";
import type { Storage } from "./storage.ts";

/** The entries of one browser tab, or of one request on a server, until they are cleared. */
export class Cache {
  client = new QueryClient();
  entries = new Map<string, Entry>();
  isOnServer = !!environment?.perRequest || typeof document === "undefined";
  /** Whether a value has changed in this task. The calls that follow are likely its readers, running again. */
  hasJustChanged = false;
  private slot: CacheSlot;
  private storage: Promise<Storage> | undefined;
  private isCleared = false;

  constructor(slot: CacheSlot) {
    this.slot = slot;
    if (!this.isOnServer) {
      this.client.mount();
      joinOtherTabs();
    }
    this.client.getQueryCache().subscribe((event) => {
      const hash = event.query.queryHash;
      const entry = this.entries.get(hash);
      if (event.type === "removed") {
        this.entries.delete(hash);
        entry?.remove();
      } else if (event.type === "updated") {
        entry?.update();
        if (event.action.type === "success" || event.action.type === "error") entry?.save();
      }
    });
  }

  find(name: string, args: unknown[]): Entry | undefined {
    return this.entries.get(hashKey([name, ...args]));
  }

  entry(name: string, args: unknown[]): Entry {
    let entry = this.find(name, args);
    if (entry && !entry.isObsolete) return entry;
    if (entry) this.client.getQueryCache().remove(entry.query);
    entry = new Entry(this, name, args);
    this.entries.set(entry.query.queryHash, entry);
    return entry;
  }

  entriesOf(name: string): Entry[] {
    return [...this.entries.values()].filter((entry) => entry.name === name);
  }

  noteChange(): void {
    if (this.isOnServer || this.hasJustChanged) return;
    this.hasJustChanged = true;
    setTimeout(() => {
      this.hasJustChanged = false;
    });
  }

  /** Uses what is saved, if that can be had. The cache works without it. */
  async withStorage<T>(use: (storage: Storage) => Promise<T>): Promise<T | undefined> {
    const endActivity = beginActivity();
    try {
      this.storage ??= import("./storage.ts").then(({ openStorage }) => openStorage());
      const storage = await this.storage;
      return this.isCleared ? undefined : await use(storage);
    } catch (error) {
      if (!this.isCleared) warn("cache-not-saved", error);
      return undefined;
    } finally {
      endActivity();
    }
  }

  /** The cache that is in use where this one was. */
  successor(): Cache {
    return cacheIn(this.slot);
  }

  clear(): void {
    this.isCleared = true;
    this.client.clear();
    if (!this.isOnServer) this.client.unmount();
  }
}

function cacheIn(slot: CacheSlot): Cache {
  slot.cache ??= new Cache(slot);
  return slot.cache;
}

export const currentCache = (): Cache => cacheIn(currentSlot());
