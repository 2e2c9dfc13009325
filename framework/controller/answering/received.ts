import { type Cancellation, SignalCancellation } from "./cancellation.ts";

/** A request, as Oriel reads it. A standard `Request` costs more than most answers do, so it is made on demand. */
export interface Received {
  readonly method: string;
  readonly href: string;
  readonly pathname: string;
  readonly clientAddress: string | undefined;
  readonly cancellation: Cancellation;
  /** `name` is in lower case. */
  header(name: string): string | null;
  /** The same object each time. */
  request(): Request;
}

/** The client of each `Request` that the Node listener has made, for a handler that the app has wrapped. */
export const clientAddresses: WeakMap<Request, string | undefined> = /* @__PURE__ */ new WeakMap();

/**
 * A `Request` that lasts as long as the signal that it follows. Node stops passing an abort on to one that has
 * been collected, and never frees one that its signal leads back to. So it gets a signal of its own.
 */
export function followingRequest(url: string | URL, init: RequestInit & { signal: AbortSignal }): Request {
  const { signal } = init;
  const own = new AbortController();
  const request = new Request(url, { ...init, signal: own.signal, duplex: "half" } as RequestInit);
  const passOn = (): void => {
    if (!request.signal.aborted) own.abort(signal.reason);
  };
  if (signal.aborted) passOn();
  else signal.addEventListener("abort", passOn);
  return request;
}

export const receive = (
  request: Request,
  cancellation: Cancellation = new SignalCancellation(request.signal),
): Received => ({
  method: request.method,
  href: request.url,
  pathname: new URL(request.url).pathname,
  clientAddress: clientAddresses.get(request),
  cancellation,
  header: (name) => request.headers.get(name),
  request: () => request,
});

export const accepts = (received: Received, type: string): boolean =>
  !!received.header("accept")?.includes(type);

/** Whether a person will see the answer as it is: the browser followed a link, or submitted a form. */
export const isNavigation = (received: Received): boolean => accepts(received, "text/html");
