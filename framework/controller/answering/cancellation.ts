/** Tells that a caller has given up. Node's `AbortSignal` is slow to make, so there is none until it is asked for. */
export interface Cancellation {
  readonly aborted: boolean;
  readonly reason: unknown;
  readonly signal: AbortSignal;
  /** Gives the function that stops listening. */
  listen(listener: () => void): () => void;
  /** Gives up for the caller. There is none where the signal is the caller's own. */
  abort?(): void;
}

export class SignalCancellation implements Cancellation {
  readonly signal: AbortSignal;

  constructor(signal: AbortSignal) {
    this.signal = signal;
  }

  get aborted(): boolean {
    return this.signal.aborted;
  }

  get reason(): unknown {
    return this.signal.reason;
  }

  listen(listener: () => void): () => void {
    this.signal.addEventListener("abort", listener);
    return () => this.signal.removeEventListener("abort", listener);
  }
}

export class Canceller implements Cancellation {
  aborted = false;
  reason: unknown;
  private listeners: Set<() => void> | undefined;
  private controller: AbortController | undefined;

  get signal(): AbortSignal {
    if (this.controller) return this.controller.signal;
    const controller = new AbortController();
    this.controller = controller;
    if (this.aborted) controller.abort(this.reason);
    else this.listen(this.inPresentContext(() => controller.abort(this.reason)));
    return controller.signal;
  }

  /** Lets a host run the signal's listeners as part of the request that asked for it. */
  protected inPresentContext(abort: () => void): () => void {
    return abort;
  }

  listen(listener: () => void): () => void {
    this.listeners ??= new Set();
    this.listeners.add(listener);
    return () => this.listeners!.delete(listener);
  }

  abort(reason: unknown = new DOMException("This operation was aborted", "AbortError")): void {
    if (this.aborted) return;
    this.aborted = true;
    this.reason = reason;
    for (const listener of this.listeners ?? []) listener();
  }
}

export const isAbortError = (error: unknown): boolean => (error as Error | undefined)?.name === "AbortError";

/** Whether an error, or the one that it wraps, says no more than that the caller has given up. */
export const isGivingUp = (error: unknown, { aborted, reason }: Cancellation): boolean =>
  aborted && [error, (error as Error | undefined)?.cause].some((one) => one === reason || isAbortError(one));
