import type { ControllerSettings, Locals } from "../context.ts";
import { environment } from "../environment.ts";
import { HttpError } from "../http-error.ts";
import { type Cancellation, isGivingUp } from "./cancellation.ts";
import { CookieJar } from "./cookies.ts";
import { BodyRefusal } from "./read-body.ts";
import type { Received } from "./received.ts";

/** One request from outside. Every call that is made on the way to its answer shares it. */
export interface IncomingRequest {
  received: Received;
  cookies: CookieJar;
  /** What its own hooks have left. A call on the way has its own, as it would from a browser. */
  locals: Locals;
  settings: ControllerSettings;
  /** The path that the app is served under, with no slash at its end. */
  base: string;
  /** Whether something has been rendered, which sets the response's type whether or not it is the answer. */
  hasRendered?: boolean;
  /** An error may come by several ways, and is reported once. */
  reported?: Set<unknown>;
}

export const createIncoming = (
  received: Received,
  responseHeaders: Headers,
  settings: ControllerSettings = {},
  base = "/",
): IncomingRequest => ({
  received,
  cookies: new CookieJar(received, responseHeaders),
  locals: {} as Locals,
  settings,
  base: base.endsWith("/") ? base.slice(0, -1) : base,
});

/** The request that is being answered. There is none in a script or a unit test. */
export const currentIncoming = (): IncomingRequest | undefined => environment?.currentIncoming();

export function logFailure(error: unknown, { method, pathname }: Received): void {
  console.error("%s %s failed:", method, pathname, error);
}

/** Logs an error that the caller will not be told about. */
export function reportFailure(error: unknown, incoming: IncomingRequest): void {
  const { received, settings } = incoming;
  incoming.reported ??= new Set();
  if (incoming.reported.has(error)) return;
  incoming.reported.add(error);
  if (!settings.onError) return logFailure(error, received);
  // A reporter that fails must neither lose the error nor end the process.
  const report = async (): Promise<unknown> => settings.onError!(error, received.request());
  report().catch((thrown: unknown) => {
    logFailure(error, received);
    logFailure(thrown, received);
  });
}

/** The errors that stand for a fault of the server's. A browser may fare better, so they do not travel in a page. */
export const serverOnlyErrors: WeakSet<HttpError> = /* @__PURE__ */ new WeakSet();

/** What the caller is told of an error. One that was not meant for it is logged, and hidden in production. */
export function publicError(error: unknown, caller: Cancellation, incoming: IncomingRequest): HttpError {
  if (error instanceof HttpError) return error;
  if (error instanceof Error && error.cause instanceof BodyRefusal) return error.cause;
  // Nobody reads this answer. The status is the one that proxies log for it.
  if (isGivingUp(error, caller)) return new HttpError(499, "The request was abandoned.");
  reportFailure(error, incoming);
  const told =
    __DEV__ && error instanceof Error
      ? new HttpError(500, error.message, { data: { stack: error.stack } })
      : new HttpError(500, "Internal Server Error");
  serverOnlyErrors.add(told);
  return told;
}
