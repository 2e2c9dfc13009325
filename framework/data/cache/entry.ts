import { CancelledError, InfiniteQueryObserver, type Query } from "@tanstack/query-core";
import { beginActivity } from "../../async/activity.ts";
import type { GraphNode } from "../../reactivity/graph.ts";
import { environment } from "../environment.ts";
import { currentTransaction } from "../transaction.ts";
import type { Cache } from "./cache.ts";
import { type CacheOptions, definitions, type Loaded } from "./definition.ts";
import { isRefusal } from "./failures.ts";
import { queryOptions } from "./query-options.ts";
import { Readers } from "./readers.ts";
import { shareEqual } from "./share-equal.ts";
import { applyAgain, type Write, Writes } from "./writes.ts";

const ignore = (): void => {};

/** One key of a cache. It joins the library's query to the signal graph, and lays unsettled writes over it. */
export class Entry {
  name: string;
  args: unknown[];
  query: Query;
  /** What callers get. It keeps its identity for as long as its content. */
  loaded: Loaded | undefined;
  isRemoved = false;
  private cache: Cache;
  private observer: InfiniteQueryObserver<unknown, Error, unknown>;
  private readers = new Readers(() => this.releaseSoon());
  private writes = new Writes();
  /** Nothing is fetched under unsettled writes, since the answer may or may not hold them. These wait for the end. */
  private afterWrites: (() => void)[] = [];
  private firstLoad: Promise<Loaded> | undefined;
  private nextPage: Promise<void> | undefined;
  /** Whether a caller that is no reader waits for the first value. */
  private isAwaited = false;
  private hasFailed = false;
  private stopObserving: (() => void) | undefined;
  private endActivity: (() => void) | undefined;

  constructor(cache: Cache, name: string, args: unknown[]) {
    this.cache = cache;
    this.name = name;
    this.args = args;
    this.observer = new InfiniteQueryObserver(cache.client, this.queryOptions());
    this.query = this.observer.getCurrentQuery() as unknown as Query;
  }

  get options(): CacheOptions {
    return definitions.get(this.name)?.options ?? {};
  }

  get isInUse(): boolean {
    return !!this.stopObserving;
  }

  /** Whether the server has since refused it, as after a deletion, and nothing shows it any more. */
  get isObsolete(): boolean {
    return !!this.loaded && !this.isInUse && this.writes.isEmpty && this.isRefused;
  }

  /** A next page that is refused says nothing of those before it. */
  private get isRefused(): boolean {
    const { error, fetchMeta } = this.query.state;
    return isRefusal(error) && !fetchMeta?.fetchMore;
  }

  private get stored(): Loaded | undefined {
    return this.query.state.data as Loaded | undefined;
  }

  private get isFetching(): boolean {
    return this.query.state.fetchStatus !== "idle";
  }

  private queryOptions(): ReturnType<typeof queryOptions> {
    return {
      ...queryOptions(this.name, this.args, this.cache.isOnServer),
      enabled: (query) => query.isFetched() && this.writes.isEmpty && definitions.has(this.name),
    };
  }

  /** Takes up a definition that has come, or has been replaced. */
  redefine(): void {
    this.observer.setOptions(this.queryOptions());
    // It may have come with the page, before it was known to be one that persists.
    if (this.stored) this.save();
  }

  /** Resolves at once if there is a value, and refreshes a stale one behind it. */
  read(reader: GraphNode | undefined): Promise<Loaded> {
    // A reader that runs again for a new value must not ask for yet another, or the two would go round for ever.
    const isEcho = reader && (this.readers.takeWoken(reader) || (this.isInUse && this.cache.hasJustChanged));
    this.isAwaited ||= !reader && !this.loaded;
    if (reader) this.follow(reader);
    else if (this.isAwaited) this.observe();

    if (this.loaded) {
      if (!isEcho || this.query.state.isInvalidated) this.refreshIfStale(!!isEcho);
      return Promise.resolve(this.loaded);
    }
    this.firstLoad ??= this.loadFirst().finally(() => {
      this.firstLoad = undefined;
      this.isAwaited = false;
      this.releaseSoon();
    });
    return this.firstLoad;
  }

  follow(reader: GraphNode): void {
    this.readers.add(reader);
    this.observe();
  }

  /** Starts with a value that came with the page. */
  seed(loaded: Loaded): void {
    if (!this.stored) this.query.setData(loaded, { manual: true });
  }

  write(write: Write): void {
    // A trial, so that an updater's error goes to its caller.
    if (!write.apply(this.loaded)) {
      if (this.isFetching) this.reloadAfter(write);
      return;
    }
    if (this.isFetching) {
      // Its answer would be older than this write.
      void this.query.cancel({ revert: true });
      this.query.invalidate();
    }
    this.writes.add(write);
    write.transaction?.written.add(this);
    this.settleWrites();
  }

  settleWrites(): void {
    if (this.isRemoved) return;
    const final = this.writes.takeFinal();
    const data = final.reduce(applyAgain, this.stored);
    if (final.some(({ isWhole }) => isWhole)) this.query.setData(data, { manual: true });
    else if (final.length) this.query.setState({ data: shareEqual(this.stored, data) });
    if (final.length) this.save();
    // This leads to `update`, and has the observer stop or start its interval.
    this.query.setState({});
    if (!this.writes.isEmpty) return;
    // After the mutation's own invalidation, whose request this then shares.
    queueMicrotask(() => {
      if (this.isInUse && this.query.state.isInvalidated) this.refreshIfStale();
    });
    for (const resume of this.afterWrites.splice(0)) resume();
  }

  /** Marks it stale, and resolves once it is fresh if it is in use. A failed refresh is no error. */
  async invalidate(): Promise<void> {
    const asker = currentTransaction();
    // The writes of a mutation that asks in its `onSuccess` are about to be settled.
    if (this.hasWrites()) await Promise.resolve();
    const fresh = this.refetch();
    // The mutation whose writes hold it up may be waiting for this very call.
    if (this.hasWrites()) asker?.lateRefreshes.push(fresh);
    else await fresh;
  }

  /** Adds the next page. Calls at one time share a request. */
  more(): Promise<void> {
    this.nextPage ??= this.fetchNextPage().finally(() => {
      this.nextPage = undefined;
    });
    return this.nextPage;
  }

  /** Follows a change of the query's state. */
  update(): void {
    if (this.isFetching) this.endActivity ??= beginActivity();
    else this.endWork();

    const before = this.loaded;
    this.loaded = shareEqual(before, this.writes.over(this.stored));
    if (this.loaded !== before) {
      this.cache.noteChange();
      // Those who wait for the first value get it from their promise.
      if (before || this.hasFailed) this.readers.wake();
      this.hasFailed = false;
    }
  }

  /** Keeps what is saved in step with the server's latest word. */
  save(): void {
    if (this.cache.isOnServer || !this.options.persist) return;
    const loaded = this.isRefused ? undefined : this.stored;
    void this.cache.withStorage((storage) => storage.save(this.query.queryHash, loaded));
  }

  /** Its readers run again, and find a new entry. */
  remove(): void {
    this.isRemoved = true;
    this.stopObserving?.();
    this.stopObserving = undefined;
    this.endWork();
    this.readers.wake();
    for (const resume of this.afterWrites.splice(0)) resume();
  }

  noteFailure(): void {
    this.hasFailed = true;
  }

  private async refetch(): Promise<void> {
    while (this.hasWrites()) await this.endOfWrites();
    const isWanted = this.isFetching || (this.isInUse && this.query.isFetched());
    this.query.invalidate();
    if (!isWanted || this.isRemoved || !definitions.has(this.name)) return;
    // A request from before the change is of no use. Who waits for it gets this one's answer.
    void this.query.cancel({ silent: true });
    await this.query.fetch().catch(ignore);
  }

  /** An updater has found no value yet, and the one on its way was asked for before the change. */
  private reloadAfter({ transaction }: Write): void {
    const reload = (): void => void this.refetch();
    if (transaction) transaction.written.add({ settleWrites: reload });
    else reload();
  }

  private hasWrites(): boolean {
    return !this.writes.isEmpty && !this.isRemoved;
  }

  private endOfWrites(): Promise<void> {
    return new Promise((resolve) => this.afterWrites.push(resolve));
  }

  private endWork(): void {
    this.endActivity?.();
    this.endActivity = undefined;
  }

  private refreshIfStale(isEcho = false): void {
    const { isInvalidated, status } = this.query.state;
    // What a server has loaded holds for the whole of its page, in the browser too.
    const isForPage = (this.cache.isOnServer || environment?.isHydrating?.()) && !isInvalidated;
    if (isForPage || (isEcho && status === "error") || this.isRemoved || !this.writes.isEmpty) return;
    if (this.query.isStaleByTime(this.options.staleTime)) this.query.fetch().catch(ignore);
  }

  private async loadFirst(): Promise<Loaded> {
    if (this.options.persist && !this.cache.isOnServer) await this.restore();
    for (;;) {
      if (this.isRemoved) return this.loadSuccessor();
      if (this.loaded) return this.loaded;
      try {
        await this.query.fetch();
      } catch (error) {
        if (!(error instanceof CancelledError)) {
          this.noteFailure();
          throw error;
        }
        if (!this.isInUse && !this.isRemoved && !this.loaded) throw AbortSignal.abort().reason;
      }
    }
  }

  /** After `clearCache`, those who were waiting get an answer that was asked for since. */
  private loadSuccessor(): Promise<Loaded> {
    if (!this.isAwaited) throw AbortSignal.abort().reason;
    return this.cache.successor().entry(this.name, this.args).read(undefined);
  }

  private async restore(): Promise<void> {
    const data = await this.cache.withStorage((storage) => storage.read(this.query.queryHash));
    if (!data || this.stored || this.isRemoved) return;
    // Stale however young it is: the session that it was loaded in may have ended.
    this.query.setState({ data, status: "success", isInvalidated: true, dataUpdateCount: 1 });
    this.refreshIfStale();
  }

  private async fetchNextPage(): Promise<void> {
    if (!this.loaded) return void (await this.read(undefined));
    const wanted = this.loaded.pages.length + 1;
    for (;;) {
      // A refresh or a write comes first. One that cuts the request short is followed by another try.
      while (this.hasWrites()) await this.endOfWrites();
      if (this.isFetching) await this.query.fetch().catch(ignore);
      if (this.isRemoved || !this.stored || this.stored.pages.length >= wanted) return;
      if (this.isFetching || this.hasWrites()) continue;
      if (definitions.get(this.name)!.next!(this.stored.pages) == null) return;
      await this.observer.fetchNextPage({ throwOnError: true }).catch((error: unknown) => {
        if (!(error instanceof CancelledError)) throw error;
      });
    }
  }

  /** An observed query is not collected, and is refreshed on focus and on reconnecting. */
  private observe(): void {
    if (!this.cache.isOnServer) this.stopObserving ??= this.observer.subscribe(ignore);
  }

  /** In a later task, since a reader that runs again lets go of an entry until it gets to its call. */
  private releaseSoon(): void {
    if (!this.isInUse) return;
    setTimeout(() => {
      if (this.readers.subs || this.isAwaited) return;
      const stop = this.stopObserving;
      this.stopObserving = undefined;
      stop?.();
    });
  }
}
