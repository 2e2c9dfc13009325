import type { InfiniteQueryObserverOptions, QueryFunctionContext } from "@tanstack/query-core";
import { runAsLoader } from "../../async/running-loader.ts";
import { Owner, runWithOwner } from "../../reactivity/owner.ts";
import { definitions } from "./definition.ts";
import { isAnswer } from "./failures.ts";
import { shareEqual } from "./share-equal.ts";

const DEFAULT_RETRIES = 2;

/** Runs a load with an owner of its own, so that `abortSignal()` in it is the request's and not one caller's. */
async function runLoad(load: () => unknown, context: QueryFunctionContext): Promise<unknown> {
  const work = new Owner(undefined);
  try {
    const result = runAsLoader(undefined, () => runWithOwner(work, load));
    // The library cancels an unwanted request only once its signal has been read. Others are left to finish.
    if (work.cleanups) context.signal.addEventListener("abort", () => work.dispose());
    return await result;
  } finally {
    work.dispose();
  }
}

/** The library's options for one entry. A `cached` entry is a list that never gets a second page. */
export function queryOptions(
  name: string,
  args: unknown[],
  isOnServer: boolean,
): InfiniteQueryObserverOptions {
  const definition = definitions.get(name);
  const options = definition?.options ?? {};
  const { retry = DEFAULT_RETRIES, gcTime } = options;
  return {
    ...options,
    queryKey: [name, ...args],
    queryFn: (context) => runLoad(() => definition!.load(args, context.pageParam), context),
    initialPageParam: undefined,
    getNextPageParam: (_last, pages) => definition?.next?.(pages),
    structuralSharing: shareEqual,
    // A timer would keep a request's cache alive.
    gcTime: isOnServer ? Infinity : gcTime,
    retry: (failures, error) => !isOnServer && failures < retry && navigator.onLine && !isAnswer(error),
    // Offline, a service worker may answer, and otherwise a failure is of more use than a wait with no end.
    networkMode: "always",
    refetchOnReconnect: true,
    // It is a call that fetches, and not the observing that comes with it.
    refetchOnMount: false,
    retryOnMount: false,
  };
}
