// What `cached` and `pages` share: the calls of a definition, in a browser, on a server and during hydration.
import { followLoaders, type RunningLoader, runningLoader } from "../../async/running-loader.ts";
import { fault, warn } from "../../diagnostics/report.ts";
import { untrack } from "../../reactivity/untrack.ts";
import { environment } from "../environment.ts";
import { currentTransaction } from "../transaction.ts";
import { currentCache } from "./cache.ts";
import { currentSlot } from "./clear-cache.ts";
import { type Definition, definitions, keyArguments, type Loaded } from "./definition.ts";
import type { Entry } from "./entry.ts";
import { currentReader, mayBeLoaders, readerFor, runLatest } from "./readers.ts";

/** How a function's values stand to what its entries hold. */
export interface Shape<Value> {
  valueOf(loaded: Loaded): Value;
  loadedOf(value: Value, old: Loaded | undefined): Loaded;
}

/** Lets a call that nobody awaits, such as a prefetch, fail with no unhandled rejection. */
export function handled<T>(promise: Promise<T>): Promise<T> {
  promise.catch(() => {});
  return promise;
}

/** An entry that a loader has read on a server. */
type LoaderRecord = [name: string, args: unknown[], loaded: Loaded];

function followRecords(loader: RunningLoader, records: LoaderRecord[]): void {
  // Only a server's page has records. Asking lets the minifier drop this from other apps.
  if (!environment) return;
  const reader = readerFor(loader);
  for (const [name, args, loaded] of records) {
    const entry = currentCache().entry(name, args);
    entry.seed(loaded);
    if (reader) entry.follow(reader);
  }
}

/** Reads an entry, by way of the page where there is a server. */
async function read(entry: Entry): Promise<Loaded> {
  const reader = currentReader();
  if (!environment) return entry.read(reader);
  const key = `cached ${entry.query.queryHash}`;
  const records = runningLoader()?.records as LoaderRecord[] | undefined;
  if (records) {
    // In the loader's own record, so that a value which is also its result is sent once.
    const loaded = await entry.read(reader);
    records.push([entry.name, entry.args, loaded]);
    return loaded;
  }
  if (environment.send) return environment.send(key, () => entry.read(reader));

  try {
    const sent = !entry.loaded && (environment.receive?.(key) as Loaded | undefined);
    if (sent) entry.seed(sent);
  } catch (error) {
    entry.noteFailure();
    if (reader) entry.follow(reader);
    throw error;
  }
  return entry.read(reader);
}

function write<Value>(entries: Entry[], change: unknown, shape: Shape<Value>): void {
  const transaction = currentTransaction();
  if (transaction?.isOutdated) return;
  const isWhole = typeof change !== "function";
  const apply = (old: Loaded | undefined): Loaded | undefined => {
    if (isWhole) return shape.loadedOf(change as Value, old);
    return (
      old &&
      shape.loadedOf(
        untrack(() => change(shape.valueOf(old)) as Value),
        old,
      )
    );
  };
  for (const entry of entries) entry.write({ apply, isWhole, transaction });
}

/** Whether these are what an array's method gives its callback: an item, its index and the array. */
const isCallOfMap = ([item, index, list, ...rest]: unknown[]): boolean =>
  !rest.length && typeof index === "number" && Array.isArray(list) && index in list && list[index] === item;

/** With a load in flight, the caller may be a cached function, which is not meant to follow. */
function isUnfollowed(): boolean {
  const { isOnServer, client } = currentCache();
  return !isOnServer && !runningLoader() && !currentReader() && !client.isFetching() && mayBeLoaders();
}

export interface Defined<Value> {
  (...args: unknown[]): Promise<Value>;
  invalidate(...args: unknown[]): Promise<void>;
  set(...argsAndChange: unknown[]): void;
  setAll(update: unknown): void;
}

export function define<Value>(definition: Definition, load: unknown, shape: Shape<Value>): Defined<Value> {
  const { name } = definition;
  if (typeof name !== "string" || !name || typeof load !== "function") throw fault("bad-cached");
  if (__DEV__) definition.source = String(load);
  definitions.set(name, definition);
  followLoaders({ run: runLatest, resume: followRecords });
  for (const entry of currentSlot().cache?.entriesOf(name) ?? []) entry.redefine();

  async function call(args: unknown[]): Promise<Value> {
    // An edit in development replaces a definition, but then the old one is not called any more.
    if (__DEV__ && definitions.get(name)!.source !== definition.source) warn("cached-twice", name);
    if (__DEV__ && isCallOfMap(args)) warn("cached-as-callback", name);
    if (__DEV__ && isUnfollowed()) warn("unfollowed-read", name);
    return shape.valueOf(await read(currentCache().entry(name, keyArguments(name, args))));
  }

  return Object.assign((...args: unknown[]) => handled(call(args)), {
    async invalidate(...args: unknown[]): Promise<void> {
      const cache = currentCache();
      const entries = args.length ? [cache.find(name, keyArguments(name, args))] : cache.entriesOf(name);
      await Promise.all(entries.map(async (entry) => entry?.invalidate()));
    },
    set(...args: unknown[]): void {
      const change = args.pop();
      write([currentCache().entry(name, keyArguments(name, args))], change, shape);
    },
    setAll: (update: unknown): void => write(currentCache().entriesOf(name), update, shape),
  });
}
