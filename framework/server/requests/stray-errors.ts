// A promise that nobody awaits, or a timer that throws, ends a Node process. If a request started it, a visitor could
// do that at will. Any other such error is left to Node.
import { isAbortError, isGivingUp } from "../../controller/answering/cancellation.ts";
import { logFailure, reportFailure } from "../../controller/answering/incoming-request.ts";
import { incomingOf } from "./incoming-request.ts";
import { currentScope, runInScope } from "./request-scope.ts";

/** Reports an error if it is a request's, and says whether it was. */
type Claim = (error: unknown) => boolean;

/** A process may hold several copies of Oriel, each of which knows only its own requests. They share one listener. */
const CLAIMS = /* @__PURE__ */ Symbol.for("oriel.strayErrorClaims");

/** What a response's stream is cancelled with. A later write to it rejects with this, whoever makes it. */
export class UnwantedBody extends Error {
  override name = "AbortError";
  override message = "Nobody reads this response any more.";
}

/** Whether a request may well have caused an error, though it came in no request's context. */
function mayBeRequests(error: unknown): boolean {
  const { code, message = "", stack = "" } = Object(error) as Partial<NodeJS.ErrnoException>;
  // A shared timer or emitter has written to the stream of a visitor who has left.
  if (code === "ERR_INVALID_STATE" && /controller|stream/i.test(message)) return true;
  // Node leaves a microtask's context before it tells of its exception.
  return /\.runMicrotask \(node:/.test(stack);
}

function claimWithoutScope(error: unknown): boolean {
  if (error instanceof UnwantedBody) return true;
  if (!mayBeRequests(error)) return false;
  console.error(error);
  return true;
}

/** Node calls its listeners in the async context that the error came from. */
function claim(error: unknown): boolean {
  const scope = currentScope();
  if (!scope) return claimWithoutScope(error);
  // Work that was called off has not failed.
  if (isAbortError(error) || isGivingUp(error, scope.received.cancellation)) return true;
  // A reporter that leaves errors of its own would be called for ever.
  if (scope.isReporting) logFailure(error, scope.received);
  else runInScope({ ...scope, isReporting: true }, () => reportFailure(error, incomingOf(scope)));
  return true;
}

function listen(claims: Claim[]): void {
  // Or Node would add a warning to the log whenever such a promise is awaited after all.
  process.on("rejectionHandled", () => {});
  // Node raises an unhandled rejection in this way too, unless the app has a listener or a flag for those.
  process.on("uncaughtException", function listener(error) {
    if (claims.some((one) => one(error)) || process.listenerCount("uncaughtException") > 1) return;
    process.off("uncaughtException", listener);
    process.nextTick(() => {
      throw error;
    });
  });
}

export function surviveStrayErrors(): void {
  if (typeof globalThis.process?.on !== "function") return;
  const shared = globalThis as { [CLAIMS]?: Claim[] };
  if (!shared[CLAIMS]) {
    shared[CLAIMS] = [];
    listen(shared[CLAIMS]);
  }
  shared[CLAIMS].push(claim);
}
