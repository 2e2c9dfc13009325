import { beginActivity } from "../async/activity.ts";
import { warn } from "../diagnostics/report.ts";
import { noteState } from "../reactivity/app-state.ts";
import { runWithOwner } from "../reactivity/owner.ts";
import { signal } from "../reactivity/signal.ts";
import { Transaction } from "./transaction.ts";

/** What happens around a mutation. */
export interface MutationOptions<Args extends unknown[], Result> {
  /** Runs first. What it writes with `set` shows at once, and is taken back if the mutation fails. */
  optimistic?: (...args: Args) => void;
  /** The `cached` and `pages` functions whose entries a success makes stale. */
  invalidates?: readonly { invalidate(): Promise<void> }[];
  /** Runs after a success. `pending` lasts until what it returns has settled. */
  onSuccess?: (result: Result, ...args: Args) => unknown;
  /** Runs after a failure, once the optimistic writes are taken back. */
  onError?: (error: unknown, ...args: Args) => void;
}

/** How a mutation or a form stands. Each property is live. */
export interface MutationState<Result> {
  /** Whether a call is under way, or what it invalidates is still being fetched. */
  readonly pending: boolean;
  /** Why the latest call failed. The next call clears it. */
  readonly error: unknown;
  /** What the latest call gave. The next call clears it. */
  readonly result: Result | undefined;
}

/** A function that changes something, and tells how its calls stand. */
export interface Mutation<Args extends unknown[], Result> extends MutationState<Result> {
  (...args: Args): Promise<Result>;
}

/** Takes one call through its options. */
export async function mutate<Args extends unknown[], Result>(
  run: (...args: Args) => Result | PromiseLike<Result>,
  { optimistic, invalidates = [], onSuccess, onError }: MutationOptions<Args, Result>,
  args: Args,
  transaction: Transaction,
): Promise<Result> {
  let result: Result;
  try {
    const written: unknown = transaction.collect(() => optimistic?.(...args));
    if (__DEV__ && written instanceof Promise) warn("async-optimistic");
    result = await run(...args);
  } catch (error) {
    transaction.end("undone");
    onError?.(error, ...args);
    throw error;
  }
  // As an async function, so that the change is kept and invalidates even if this throws.
  const reaction = transaction.collect(async () => onSuccess?.(result, ...args));
  transaction.end("kept");
  const refreshes = transaction.collect(() => invalidates.map((stale) => stale.invalidate()));
  await Promise.all([reaction, ...refreshes]);
  return result;
}

/** The live state of a mutation's calls. The latest call decides `error` and `result`. */
export class Calls<Result> {
  isErrorRead = false;
  error = signal<unknown>();
  private result = signal<Result>();
  private pending = signal(false);
  private running = 0;
  private started = 0;

  constructor() {
    noteState();
  }

  /** Runs one call. `onFailure` learns whether the failure is there to be seen in `error`. */
  track(
    work: (transaction: Transaction) => Promise<Result>,
    onFailure: (error: unknown, isShown: boolean) => void,
  ): Promise<Result> {
    this.pending.value = true;
    this.error.value = undefined;
    this.result.value = undefined;
    this.running++;
    this.started++;
    const turn = this.started;
    const endActivity = beginActivity();
    const transaction = new Transaction();
    const stopPending = (): void => {
      this.running--;
      this.pending.value = this.running > 0;
      endActivity();
    };
    const end = (): boolean => {
      const { lateRefreshes } = transaction;
      if (lateRefreshes.length) void Promise.all(lateRefreshes).then(stopPending);
      else stopPending();
      return turn === this.started;
    };
    return runWithOwner(undefined, () => work(transaction)).then(
      (result) => {
        if (end()) this.result.value = result;
        return result;
      },
      (error: unknown) => {
        const isLatest = end();
        if (isLatest) this.error.value = error;
        onFailure(error, isLatest && this.isErrorRead);
        throw error;
      },
    );
  }

  /** Gives an object the live properties. */
  expose<T extends object>(target: T): T & MutationState<Result> {
    const readError = (): unknown => {
      this.isErrorRead = true;
      return this.error.value;
    };
    return Object.defineProperties(target, {
      pending: { get: () => this.pending.value },
      error: { get: readError },
      result: { get: () => this.result.value },
    }) as T & MutationState<Result>;
  }
}

/** A promise that knows whether anybody waits for it. `await` skips the `then` of a plain promise, but not this one's. */
class Outcome<T> extends Promise<T> {
  isAwaited = false;

  // oxlint-disable-next-line unicorn/no-thenable -- It is a promise.
  override then<A = T, B = never>(
    onValue?: ((value: T) => A | PromiseLike<A>) | null,
    onError?: ((error: unknown) => B | PromiseLike<B>) | null,
  ): Promise<A | B> {
    this.isAwaited = true;
    return super.then(onValue, onError);
  }
}

/** Makes a function that changes something. It is never retried, and a failure is no unhandled rejection. */
export function mutation<Args extends unknown[], Result>(
  run: (...args: Args) => Result | PromiseLike<Result>,
  options: MutationOptions<NoInfer<Args>, NoInfer<Result>> = {},
): Mutation<Args, Result> {
  const calls = new Calls<Result>();
  return calls.expose((...args: Args) => {
    const warnIfUnseen = (error: unknown, isShown: boolean): void => {
      if (!isShown && !outcome.isAwaited && !options.onError) warn("unseen-failure", error);
    };
    const call = calls.track((transaction) => mutate(run, options, args, transaction), warnIfUnseen);
    const outcome = new Outcome<Result>((resolve) => resolve(call));
    outcome.catch(() => {});
    outcome.isAwaited = false;
    return outcome;
  });
}
