import { answer, type Served } from "../answering/answer.ts";
import { type Cancellation, Canceller, SignalCancellation } from "../answering/cancellation.ts";
import {
  createIncoming,
  currentIncoming,
  type IncomingRequest,
  serverOnlyErrors,
} from "../answering/incoming-request.ts";
import { type Answer, responseOf } from "../answering/outgoing-answer.ts";
import { followingRequest, receive, type Received } from "../answering/received.ts";
import type { Locals } from "../context.ts";
import type { CallInit } from "./outgoing.ts";
import { errorOf, readReply, type Reply } from "./reply.ts";

/** Headers about the incoming request's own body, the form of its answer, or the site that it came from. */
const NOT_PASSED_ON = /^(accept(-encoding)?|content-.*|if-.*|range|transfer-encoding|origin|sec-fetch-.*)$/;

/** The request that the visitor's browser would have sent for a call. */
function localRequest(
  { received: visitor, cookies, base }: IncomingRequest,
  address: string,
  init: CallInit,
  cancellation: Cancellation,
): Received {
  const { href, pathname } = new URL(base + address, visitor.href);
  const cookie = cookies.header() || null;
  let made: Request | undefined;

  function make(): Request {
    const headers = new Headers([...visitor.request().headers].filter(([name]) => !NOT_PASSED_ON.test(name)));
    if (cookie) headers.set("cookie", cookie);
    else headers.delete("cookie");
    for (const [name, value] of init.headers) headers.set(name, value);
    return followingRequest(href, { ...init, headers, signal: cancellation.signal });
  }
  // The caller may go on to change its form.
  if (init.body instanceof FormData) made = make();

  return {
    method: init.method,
    href,
    pathname,
    clientAddress: visitor.clientAddress,
    cancellation,
    header(name) {
      if (made) return made.headers.get(name);
      const own = init.headers.get(name);
      if (own !== null || NOT_PASSED_ON.test(name)) return own;
      return name === "cookie" ? cookie : visitor.header(name);
    },
    request() {
      made ??= make();
      return made;
    },
  };
}

/** What is cancelled when either of two is, and the function that stops following them. */
function either(sources: Cancellation[]): [Cancellation, () => void] {
  const both = new Canceller();
  const stops = sources.map((source) => source.listen(() => both.abort(source.reason)));
  return [both, () => stops.forEach((stop) => stop())];
}

/** Sends a call that is made on the server. It stays in the process, and carries the visitor's headers. */
export async function sendLocally(
  served: Served,
  address: string,
  init: CallInit,
): Promise<Reply | Response> {
  const incoming =
    currentIncoming() ?? createIncoming(receive(new Request("http://localhost/")), new Headers());
  const visitor = incoming.received.cancellation;
  if (visitor.aborted) throw visitor.reason;
  const [cancellation, release] = init.signal
    ? either([visitor, new SignalCancellation(init.signal)])
    : [visitor];
  const received = localRequest(incoming, address, init, cancellation);

  // As with `fetch`, an abort ends the call at once, whether or not the handler heeds it.
  const answered = await new Promise<Answer>((resolve, reject) => {
    const stop = cancellation.listen(() => reject(cancellation.reason));
    answer(served, received, incoming, {} as Locals).then((result) => {
      stop();
      // A stream is still at work, and has to hear of an abort.
      if (!(result.body instanceof ReadableStream)) release?.();
      resolve(result);
    }, reject);
  });
  for (const header of answered.cookies) incoming.cookies.send(header);

  const { status, headers, body, error } = answered;
  if (typeof body !== "string") return readReply(responseOf(answered));
  if (!error || !serverOnlyErrors.has(error)) return [status, headers.get("content-type")!, body];
  // Thrown here, so that no reply is recorded for the page.
  const copy = errorOf(status, body);
  serverOnlyErrors.add(copy);
  throw copy;
}
