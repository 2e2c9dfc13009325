import { fieldsOf, FORM_HEADER, nestedFields } from "../form-fields.ts";
import { HttpError } from "../http-error.ts";
import { JSON_TYPE } from "./outgoing-answer.ts";
import { followingRequest, type Received } from "./received.ts";

/** A body that is too large or too slow. Code that passes the body on, as `fetch` does, gives this as its `cause`. */
export class BodyRefusal extends HttpError {}

const tooLarge = (limit: number): HttpError =>
  new BodyRefusal(413, `The request's body is larger than the limit of ${limit} bytes.`);

/** In milliseconds. Long enough for a phone that changes its network. */
const DEFAULT_BODY_TIMEOUT = 30_000;
/** A timer that is set for longer fires at once. */
const LONGEST_TIMER = 2 ** 31 - 1;

export function checkDeclaredLength(received: Received, limit: number): void {
  if (Number(received.header("content-length")) > limit) throw tooLarge(limit);
}

/** A read may never settle once its client has gone. What has arrived already can still be read. */
function unlessStalled<T>(read: Promise<T>, timeout: number, signal: AbortSignal): Promise<T> {
  return new Promise((resolve, reject) => {
    const giveUp = (): void => {
      stopWaiting();
      reject(
        signal.aborted
          ? signal.reason
          : new BodyRefusal(408, `The request's body stalled for ${timeout} ms.`),
      );
    };
    const timer = setTimeout(giveUp, signal.aborted ? 0 : Math.min(timeout, LONGEST_TIMER));
    signal.addEventListener("abort", giveUp);
    function stopWaiting(): void {
      clearTimeout(timer);
      signal.removeEventListener("abort", giveUp);
    }
    void read.then(resolve, reject).finally(stopWaiting);
  });
}

/** The same request, with a body that fails as soon as it stalls or has passed the limit, whoever reads it. */
export function limitBody(request: Request, limit: number, timeout = DEFAULT_BODY_TIMEOUT): Request {
  const { url, method, headers, body, signal } = request;
  if (!body) return request;

  let reader: ReadableStreamDefaultReader<Uint8Array> | undefined;
  let size = 0;
  const source: UnderlyingDefaultSource<Uint8Array> = {
    // The rest is left unread and not cancelled, which would close the connection before the answer.
    async pull(controller) {
      reader ??= body.getReader();
      const { done, value } = await unlessStalled(reader.read(), timeout, signal);
      if (done) return controller.close();
      size += value.byteLength;
      if (size > limit) throw tooLarge(limit);
      controller.enqueue(value);
    },
  };
  const limited = new ReadableStream(source, { highWaterMark: 0 });
  return followingRequest(url, { method, headers, signal, body: limited });
}

/** Windows' tools save UTF-16, and mark it. The decoder drops the mark, as it does UTF-8's. */
function encodingOf([first, second]: Uint8Array): string {
  if (first === 0xff && second === 0xfe) return "UTF-16LE";
  return first === 0xfe && second === 0xff ? "UTF-16BE" : "UTF-8";
}

function parseJson(bytes: Uint8Array): unknown {
  const encoding = encodingOf(bytes);
  let text: string;
  try {
    text = new TextDecoder(encoding, { fatal: true }).decode(bytes);
  } catch {
    throw new HttpError(400, `The request's body is not valid ${encoding}.`);
  }
  try {
    return JSON.parse(text);
  } catch (error) {
    throw new HttpError(400, `The request's body is not valid JSON: ${(error as Error).message}`);
  }
}

async function parseForm(bytes: Uint8Array<ArrayBuffer>, type: string, nests: boolean): Promise<unknown> {
  let form: FormData;
  try {
    form = await new Response(bytes, { headers: { "content-type": type } }).formData();
  } catch {
    throw new HttpError(400, "The request's body is not a valid form.");
  }
  if (nests) return nestedFields(form);
  // A file input with nothing chosen sends a file that has no name and no content.
  return fieldsOf([...form].filter(([, value]) => typeof value === "string" || value.name || value.size));
}

/** The value that a body holds, as JSON or as a form. */
export async function readBody(request: Request): Promise<unknown> {
  const type = request.headers.get("content-type") ?? "";
  const bytes = new Uint8Array(await request.arrayBuffer());
  if (!/^(identity)?$/i.test(request.headers.get("content-encoding") ?? ""))
    throw new HttpError(415, "The request's body must not be compressed.");
  if (/^(multipart\/form-data|application\/x-www-form-urlencoded)\s*(;|$)/i.test(type))
    return parseForm(bytes, type, request.headers.has(FORM_HEADER));
  if (!bytes.length) return undefined;
  if (JSON_TYPE.test(type)) return parseJson(bytes);
  throw new HttpError(415, "The request's Content-Type must be application/json, or that of a form.");
}
