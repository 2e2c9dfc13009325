import { warn } from "../../diagnostics/report.ts";
import type { Core } from "../core.ts";
import { openLog } from "./log.ts";
import { type Progress, trackProgress } from "./progress.ts";
import type { Snapshot } from "./records.ts";
import { randomId, type Replica } from "./replica.ts";
import { leaveBehind, leftBehind, parseEdits } from "./rescue.ts";
import { isCurrent, type Saved, type Schema, upgrade } from "./versions.ts";

export interface Sync {
  progress: Progress;
  flush: () => Promise<void>;
  clear: () => Promise<void>;
  restore: (saved: Saved) => Promise<void>;
}

/** Keeps a replica and its log in step, from now on. */
export function startSync(core: Core, replica: Replica, schema: Schema, database: string): Sync {
  /** Names the channel, and starts the keys in localStorage. */
  const name = JSON.stringify([database, core.namespace]);
  let channel: BroadcastChannel | undefined;
  /** Whether there are changes that `send` has not yet looked at, and whether a `clear` is still to be stored. */
  let dirty = false;
  let clearing = false;
  /** Whether another tab may have written since the last round began. */
  let behind = true;
  let appending: Promise<void> | undefined;

  const log = openLog(
    database,
    core.namespace,
    schema,
    ({ writer, number, epoch }) =>
      replica.pending.find(
        (edit) => edit.writer === writer && edit.number === number && edit.epoch === epoch,
      ),
    () => channel?.postMessage(0),
  );
  const progress = trackProgress(
    core.namespace,
    () => (!replica.base ? "loading" : dirty || replica.pending.length ? "saving" : "saved"),
    sync,
  );

  function catchUp(): void {
    behind = true;
    void progress.synchronise();
  }

  /** Appends the latest changes without reading first. The next round finds and mends any failure. */
  function send(): void {
    dirty = false;
    try {
      const edit = replica.collect();
      if (edit && !progress.failure) appending = log.append([edit]).catch(() => {});
    } catch {
      // A value cannot be stored. The round ends with the same error, and reports it.
    }
  }

  function leave(): void {
    send();
    leaveBehind(name, replica.pending);
  }

  function follow(): void {
    if (clearing) return;
    send();
    replica.follow(log.folded!, log.foreign);
    log.foreign = false;
  }

  async function replaceWith(snapshot: Snapshot): Promise<void> {
    await log.rewrite(() => snapshot, true);
    for (const [key] of leftBehind(name)) localStorage.removeItem(key);
  }

  /** Creates the first snapshot, migrates, or adds new defaults: whichever no other tab has done meanwhile. */
  async function bringUpToDate(): Promise<void> {
    let next: Snapshot | undefined;
    try {
      // If the database has been deleted under this tab, what it had loaded is put back.
      await log.rewrite(() => {
        return (next = isCurrent(log.folded, schema)
          ? undefined
          : upgrade(log.folded ?? replica.base, schema));
      });
    } catch (error) {
      // A full disk need not hide what is saved.
      if (next && log.folded && !replica.base && !clearing) replica.replay(next.state);
      throw error;
    }
  }

  /** Reads the log, and appends what closed pages have left behind. Resolves to the error if that fails. */
  async function readWithRescued(): Promise<unknown> {
    behind = false;
    const rescued = leftBehind(name);
    let failure: unknown;
    await log.read();
    for (const [key, text] of rescued) {
      try {
        // With no log, they are edits to data that has been deleted.
        if (log.folded) await log.append(parseEdits(text));
        localStorage.removeItem(key);
      } catch (error) {
        failure = error;
      }
      await log.read();
    }
    return failure;
  }

  async function sync(): Promise<void> {
    if (clearing) {
      await replaceWith(upgrade(undefined, schema, randomId()));
      clearing = false;
    }
    send();
    const lastSent = replica.pending.at(-1);
    await appending;
    const confirmed = lastSent && log.folded?.writers.get(replica.writer) === lastSent.number;
    // The read comes after all that was sent so far, so what it does not find has failed.
    const rescueFailure = (behind || !confirmed || progress.failure) && (await readWithRescued());

    const sameSnapshot = log.folded && log.folded === replica.base && log.folded.version === schema.version;
    if (!sameSnapshot && !isCurrent(log.folded, schema)) await bringUpToDate();
    follow();

    if (replica.pending.includes(lastSent!)) {
      replica.squash();
      await log.append(replica.pending);
      await log.read();
      follow();
    }
    if (lastSent) {
      await log.compact().catch((error) => warn("compaction-failed", core.namespace, error));
      if (log.folded) follow();
    }
    if (rescueFailure) throw rescueFailure;
    // Throws while the state holds a value that cannot be stored.
    if (!dirty && replica.collect()) catchUp();
  }

  async function flush(): Promise<void> {
    // The edits that come of running early actions again need a round of their own.
    if (!replica.base) await progress.synchronise();
    await progress.synchronise();
  }

  function listen(): void {
    channel ??= new BroadcastChannel(name);
    channel.onmessage = catchUp;
    catchUp();
  }

  core.instance.listeners.add(({ origin }) => {
    if (origin !== "local" || dirty || !replica.base) return;
    dirty = true;
    progress.show();
    // One edit for all the actions of a task. A reload or a close begun in that task comes after it.
    queueMicrotask(() => {
      // Without a channel, this is an edit from a later `pagehide` listener.
      if (channel) send();
      else leave();
      void progress.synchronise();
    });
  });
  addEventListener("pagehide", () => {
    leave();
    // A message would evict the page from the back/forward cache.
    channel = void channel?.close();
  });
  addEventListener("pageshow", listen);
  addEventListener("visibilitychange", () => channel && !document.hidden && catchUp());
  addEventListener("storage", ({ key, newValue }) => newValue && key!.startsWith(name) && catchUp());
  listen();
  progress.show();

  return {
    progress,
    flush,
    clear() {
      clearing = true;
      replica.unload(schema.defaults);
      progress.show();
      return flush();
    },
    async restore(saved) {
      const snapshot = upgrade(saved, schema, randomId());
      const overtakesClear = clearing;
      await progress.enqueue(async () => {
        await replaceWith(snapshot);
        // The backup also takes the place of a clear that failed, and of what was done before loading.
        if (overtakesClear) clearing = false;
        core.instance.journal = undefined;
        follow();
      });
      await flush();
    },
  };
}
