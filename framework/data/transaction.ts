// Ties writes to the cache to the mutation that makes them. It imports nothing, so that a form alone has no cache.

let current: Transaction | undefined;
let clearings = 0;

/** The transaction that a write belongs to, if it is made now. */
export const currentTransaction = (): Transaction | undefined => current;

export function noteClearing(): void {
  clearings++;
}

export class Transaction {
  state: "open" | "kept" | "undone" = "open";
  /** Whether the cache was cleared before this step. What the step writes may then be an earlier user's. */
  isOutdated = false;
  /** The entries that it has written. */
  written = new Set<{ settleWrites(): void }>();
  /** What it has invalidated, and another mutation's writes keep from being fetched. */
  lateRefreshes: Promise<void>[] = [];
  private clearingsAtStart = clearings;

  /** Runs one step of the mutation, whose writes count as far as its first `await`. */
  collect<T>(step: () => T): T {
    const outer = current;
    current = this;
    this.isOutdated = clearings !== this.clearingsAtStart;
    try {
      return step();
    } finally {
      current = outer;
    }
  }

  end(state: "kept" | "undone"): void {
    this.state = state;
    for (const entry of this.written) entry.settleWrites();
  }
}
