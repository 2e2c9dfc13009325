import { type IDBPDatabase, type IDBPObjectStore, openDB } from "idb";
import { fault } from "../../diagnostics/report.ts";
import { measure } from "./measure.ts";
import { type Edit, fold, type LogRecord, refuseNewer, type Snapshot } from "./records.ts";

type Records<Mode extends IDBTransactionMode> = IDBPObjectStore<unknown, ["log"], "log", Mode>;

/** Edits may weigh this much, or as much as the snapshot, before they are folded into it. */
const MIN_COMPACTION = 32_000;

/** Any record takes about as long to load as this many bytes of a snapshot. */
const RECORD_WEIGHT = 800;

/** One store's records in the database, and what they fold to. Only `append` may overlap another call. */
export interface Log {
  /** All that has been read, folded. Undefined while that is nothing. */
  folded?: Snapshot | undefined;
  /** Set when something other than this tab's own edits has been read. */
  foreign?: boolean;
  /** Catches up. */
  read(): Promise<void>;
  /** Issues and commits the writes before it returns. Refused unless the log has been read and is there. */
  append(edits: Edit[]): Promise<void>;
  /** Atomically catches up, and replaces the records with the snapshot that `next` returns, if any. */
  rewrite(next: () => Snapshot | undefined, skipReading?: boolean): Promise<void>;
  /** Folds the edits into the snapshot, if they have outgrown it. */
  compact(): Promise<void>;
}

/** The one schema, for any number of stores and versions. */
function upgrade(created: IDBPDatabase): void {
  created.createObjectStore("log", { keyPath: "key", autoIncrement: true }).createIndex("store", "store");
}

/** Async, so that if it throws, the requests before it are still awaited. */
async function commit(records: Records<"readonly" | "readwrite">): Promise<void> {
  records.transaction.commit();
}

export function openLog(
  database: string,
  namespace: string,
  options: { version: number },
  ownEdit: (record: Edit) => Edit | undefined,
  announce: () => void,
): Log {
  let connection: IDBPDatabase | undefined;
  /** The last key read, of any store. Zero means that the next read starts afresh. */
  let cursor = 0;
  /** The key of this store's last record, and the size of the edits since its snapshot. */
  let lastKey = 0;
  let weight = 0;

  function disconnect(): void {
    connection?.close();
    connection = undefined;
  }

  function forget(): void {
    log.folded = undefined;
    cursor = 0;
  }

  async function transact<Mode extends "readonly" | "readwrite", T>(
    mode: Mode,
    work: (records: Records<Mode>) => Promise<T>,
  ): Promise<T> {
    try {
      if (!connection) {
        // This may be a new database, whose keys start again.
        forget();
        connection = await openDB(database, 1, { upgrade, blocking: disconnect, terminated: disconnect });
      }
      const transaction = connection.transaction("log", mode);
      // Async, so that `done` is still listened to if `work` throws at once.
      return (await Promise.all([(async () => work(transaction.store))(), transaction.done]))[0];
    } catch (error) {
      const { name } = error as Error;
      if (name === "VersionError") throw fault("newer-database", database);
      // Safari loses connections without a `close` event.
      if (/^(InvalidState|Unknown)Error/.test(name)) disconnect();
      throw error;
    }
  }

  function unread(records: Records<"readonly" | "readwrite">): Promise<LogRecord[]> {
    return cursor
      ? records.getAll(IDBKeyRange.lowerBound(cursor, true))
      : records.index("store").getAll(namespace);
  }

  function take(records: LogRecord[]): void {
    let folded = cursor ? log.folded : undefined;
    let reached = cursor;
    // If a record is refused, nothing may be appended until the whole log has been read without fault.
    forget();
    for (const record of records) {
      reached = record.key!;
      if (record.store !== namespace) continue;
      refuseNewer(record, options.version);
      const own = ownEdit(record as Edit);
      folded = fold(folded, own ?? record);
      log.foreign ||= !own;
      weight = folded === record ? 0 : weight + record.size + RECORD_WEIGHT;
      lastKey = reached;
    }
    log.folded = folded;
    cursor = reached;
  }

  async function replace(
    records: Records<"readwrite">,
    snapshot: Snapshot,
    keys: IDBValidKey[],
  ): Promise<number> {
    // The snapshot goes first: if `put` throws, the transaction commits what came before it.
    const key = (await records.put(snapshot)) as number;
    await Promise.all(keys.map(async (old) => old !== key && records.delete(old)));
    return key;
  }

  const log: Log = {
    read: () =>
      transact("readonly", async (records) => {
        // Left open, it would hold up the next append, which a closing tab then loses.
        const [found] = await Promise.all([unread(records), commit(records)]);
        take(found);
      }),

    async append(edits) {
      if (!connection || !log.folded) throw new DOMException("Not connected", "NotFoundError");
      const { folded } = log;
      const [key] = await transact("readwrite", (records) =>
        Promise.all([...edits.map(async (edit) => records.add(edit)), commit(records)]),
      );
      // The very next key proves that nobody wrote in between, so there is nothing to read back.
      if (key === cursor + 1 && folded === log.folded) take([{ ...edits[0], key }]);
      announce();
    },

    async rewrite(next, skipReading) {
      let snapshot: Snapshot | undefined;
      const key = await transact("readwrite", async (records) => {
        const found = await unread(records);
        if (!skipReading) take(found);
        else for (const record of found) if (record.store === namespace) refuseNewer(record, options.version);
        snapshot = next();
        return snapshot && replace(records, snapshot, await records.index("store").getAllKeys(namespace));
      });
      if (!key) return;
      take([{ ...snapshot!, key }]);
      announce();
    },

    async compact() {
      if (weight < Math.max(log.folded!.size, MIN_COMPACTION)) return;
      await transact("readwrite", async (records) => {
        take(await unread(records));
        const folded = log.folded!;
        const keys = await records.index("store").getAllKeys(namespace);
        weight = 0;
        // Under the last edit's key, so that a tab which is up to date never reads it.
        // If the first key is a new one, another tab has just done this.
        if (keys[0] === folded.key) {
          folded.size = measure(folded.state, []);
          keys[0] = await replace(records, { ...folded, key: lastKey }, keys);
        }
        folded.key = keys[0] as number;
      });
    },
  };
  return log;
}
