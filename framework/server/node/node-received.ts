import type { IncomingMessage, ServerResponse } from "node:http";
import type { ServerRequest } from "srvx";
import { clientAddresses, followingRequest, type Received } from "../../controller/answering/received.ts";
import { ScopedCanceller } from "../requests/scoped-canceller.ts";

/** A standard `Request` refuses these. */
const FORBIDDEN_METHODS = ["CONNECT", "TRACE", "TRACK"];

function addressOf({ headers, socket }: IncomingMessage, trustProxy: boolean): string | undefined {
  // The proxy adds the last one. Those before it are whatever the client sent.
  const forwarded =
    trustProxy && (headers["x-forwarded-for"] as string | undefined)?.split(",").at(-1)!.trim();
  // A socket that listens on IPv6 too has this form for an IPv4 client.
  return (forwarded || socket.remoteAddress)?.replace(/^::ffff:(?=\d+\.)/i, "");
}

/** A request from `node:http`, read through the adapter's stand-in for a `Request`. */
export class NodeReceived implements Received {
  readonly method: string;
  readonly href: string;
  readonly pathname: string;
  readonly clientAddress: string | undefined;
  readonly cancellation: ScopedCanceller = new ScopedCanceller();
  readonly outgoing: ServerResponse;
  private standIn: ServerRequest;
  private made: Request | undefined;

  /** Gives nothing for what no `Request` could stand for. */
  static from(standIn: ServerRequest, trustProxy: boolean): NodeReceived | undefined {
    if (FORBIDDEN_METHODS.includes(standIn.method)) return undefined;
    let url: URL;
    try {
      url = new URL(standIn.url);
    } catch {
      return undefined;
    }
    return new NodeReceived(standIn, url, trustProxy);
  }

  private constructor(standIn: ServerRequest, url: URL, trustProxy: boolean) {
    const { req, res } = standIn.runtime!.node as { req: IncomingMessage; res: ServerResponse };
    this.standIn = standIn;
    this.method = standIn.method;
    this.href = url.href;
    this.pathname = url.pathname;
    this.clientAddress = addressOf(req, trustProxy);
    this.outgoing = res;
    const noteClose = (): void => {
      if (req.errored || !res.writableEnded) this.cancellation.abort(req.errored ?? undefined);
    };
    if (res.destroyed) noteClose();
    else res.on("close", noteClose);
  }

  header(name: string): string | null {
    // A hook may have changed the request's headers.
    return (this.made ?? this.standIn).headers.get(name);
  }

  request(): Request {
    if (this.made) return this.made;
    const { method, headers, body } = this.standIn;
    const { signal } = this.cancellation;
    // `fetch` and `new Request` would refuse the stand-in.
    this.made = followingRequest(this.href, { method, headers, body, signal });
    clientAddresses.set(this.made, this.clientAddress);
    return this.made;
  }
}
