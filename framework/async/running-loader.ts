// A route's loader follows no signals, but it does follow the cache entries that it reads. The router and the cache
// meet here, so that neither imports the other.

export interface RunningLoader {
  /** Aborts when its page no longer needs it. */
  signal: AbortSignal;
  /** Runs it again, and gives its page the new result. */
  rerun(): unknown;
  /** Set where pages come from a server: takes a record of each entry that it reads, to travel with its result. */
  records?: unknown[];
}

let loader: RunningLoader | undefined;

export const runningLoader = (): RunningLoader | undefined => loader;

export function runAsLoader<T>(next: RunningLoader | undefined, fn: () => T): T {
  const outer = loader;
  loader = next;
  try {
    return fn();
  } finally {
    loader = outer;
  }
}

/** What the cache does for loaders. An app with no cache has none of it. */
interface LoaderFollower {
  /** Calls `load` as this loader. The result never settles if a later run overtakes it. */
  run(loader: RunningLoader, load: () => unknown): unknown;
  /** Takes the `records` of a loader whose result came with the page. */
  resume(loader: RunningLoader, records: never[]): void;
}

let follower: LoaderFollower | undefined;

export function followLoaders(next: LoaderFollower): void {
  follower = next;
}

export const runLoader = (load: () => unknown, signal: AbortSignal, rerun: () => unknown): unknown =>
  follower ? follower.run({ signal, rerun }, load) : load();

export const resumeLoader = (resumed: RunningLoader, records: unknown[]): void =>
  follower?.resume(resumed, records as never[]);

/** What the body of a route's async loader, or of a helper in its file, is compiled to. It is still the loader after each `await`. */
export function asyncLoader<Args extends unknown[]>(
  start: (...args: Args) => Generator,
): (...args: Args) => Promise<unknown> {
  return async (...args) => {
    const own = loader;
    const steps = start(...args);
    let step = steps.next();
    while (!step.done) {
      step = await Promise.resolve(step.value).then(
        (value) => runAsLoader(own, () => steps.next(value)),
        (error: unknown) => runAsLoader(own, () => steps.throw(error)),
      );
    }
    return step.value;
  };
}
