import { AsyncResource } from "node:async_hooks";
import { Canceller } from "../../controller/answering/cancellation.ts";

/** Runs its signal's listeners as part of the request, so that what they throw is known to be that request's. */
export class ScopedCanceller extends Canceller {
  static following(signal: AbortSignal): ScopedCanceller {
    const canceller = new ScopedCanceller();
    if (signal.aborted) canceller.abort(signal.reason);
    else signal.addEventListener("abort", () => canceller.abort(signal.reason));
    return canceller;
  }

  protected override inPresentContext(abort: () => void): () => void {
    const resource = new AsyncResource("OrielAbort");
    return () => resource.runInAsyncScope(abort);
  }
}
