import { setImmediate } from "node:timers/promises";
import { isGivingUp } from "../../controller/answering/cancellation.ts";
import { reportFailure } from "../../controller/answering/incoming-request.ts";
import { bytesOf } from "../../controller/answering/chunks.ts";
import { incomingOf } from "../requests/incoming-request.ts";
import { type RequestScope, runInScope } from "../requests/request-scope.ts";
import { UnwantedBody } from "../requests/stray-errors.ts";

/**
 * The same bytes. The stream's own code runs as part of its request, and its failure is reported. A body that does
 * not have its declared length fails too, since a client would wait for ever, or take the rest for its next answer.
 */
export function watchedBody(
  body: ReadableStream<Uint8Array>,
  declaredLength: string | undefined,
  scope: RequestScope,
): ReadableStream<Uint8Array> {
  const reader = body.getReader();
  let isCancelled = false;
  let length = 0;

  function report(error: unknown): void {
    if (error instanceof UnwantedBody || isGivingUp(error, scope.received.cancellation)) return;
    reportFailure(error, incomingOf(scope));
  }

  function checkLength(isWhole: boolean): void {
    if (declaredLength === undefined) return;
    if (isWhole ? length !== Number(declaredLength) : length > Number(declaredLength))
      throw new TypeError(
        `A response's body does not have the ${declaredLength} bytes of its Content-Length.`,
      );
  }

  async function pull(controller: ReadableStreamDefaultController<Uint8Array>): Promise<void> {
    try {
      const { done, value } = await reader.read();
      if (isCancelled) return;
      const bytes = done ? undefined : bytesOf(value);
      length += bytes?.byteLength ?? 0;
      checkLength(done);
      if (bytes) controller.enqueue(bytes);
      else controller.close();
    } catch (error) {
      report(error);
      reader.cancel(error).catch(() => {});
      // Lets out what has been written. A browser that gets no headers at all sends its request again.
      await setImmediate();
      throw error;
    }
  }

  const source: UnderlyingDefaultSource<Uint8Array> = {
    pull: (controller) => runInScope(scope, () => pull(controller)),
    cancel(reason: unknown = new UnwantedBody()) {
      isCancelled = true;
      return runInScope(scope, () => reader.cancel(reason).catch(report));
    },
  };
  return new ReadableStream(source, { highWaterMark: 0 });
}
