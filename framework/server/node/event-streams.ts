import type { Answer } from "../../controller/answering/outgoing-answer.ts";
import { EVENT_STREAM } from "../../controller/answering/true-encoding.ts";
import type { NodeReceived } from "./node-received.ts";

/** The open event streams. They never finish by themselves, and a browser connects again when one ends. */
export class EventStreams {
  private endings = new Set<() => void>();
  private isShuttingDown = false;

  /** If the answer is an event stream, keeps a way to end it. */
  adopt(answer: Answer, { outgoing, cancellation }: NodeReceived): void {
    const { body, headers } = answer;
    if (!body || typeof body === "string" || outgoing.destroyed) return;
    if (!EVENT_STREAM.test(headers.get("content-type") ?? "")) return;

    const reader = body.getReader();
    const end = (): void => {
      // The handler may be waiting for either.
      cancellation.abort();
      reader.cancel().catch(() => {});
      // A client that has stopped reading would never get to the end.
      if (outgoing.writableLength) outgoing.destroy();
    };
    this.endings.add(end);
    outgoing.on("close", () => this.endings.delete(end));
    const source: UnderlyingDefaultSource<Uint8Array> = {
      pull: async (controller) => {
        if (this.isShuttingDown) end();
        const { done, value } = await reader.read();
        if (done) controller.close();
        else controller.enqueue(value);
      },
      cancel: (reason) => reader.cancel(reason),
    };
    answer.body = new ReadableStream(source, { highWaterMark: 0 });
  }

  endAll(): void {
    this.isShuttingDown = true;
    for (const end of this.endings) end();
  }
}
