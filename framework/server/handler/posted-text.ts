// What a user typed into a form that was refused, taken from the post's body.
import { Buffer } from "node:buffer";

/** The text under each name. A name that held only files has none. */
export type Typed = Map<string, string[]>;

/** The most that is kept of a post that is over its limit, in bytes. */
const MAX_TEXT = 2 * 1024 * 1024;
/** Searching after each of many tiny chunks would take quadratic time. */
const BATCH = 64 * 1024;

const END_OF_HEADERS = "\r\n\r\n";

export async function textOf(posted: Response): Promise<Typed> {
  const typed: Typed = new Map();
  for (const [name, value] of await posted.formData().catch(() => [])) {
    if (!typed.has(name)) typed.set(name, []);
    if (typeof value === "string") typed.get(name)!.push(value.replaceAll("\r\n", "\n"));
  }
  return typed;
}

/** A part of a multipart body. Of a file's content only the last `tail` bytes are left. */
function withoutFile(part: Buffer, tail: number): Buffer {
  const headersEnd = part.indexOf(END_OF_HEADERS);
  if (headersEnd < 0 || !part.subarray(0, headersEnd).includes("; filename=")) return part;
  const start = headersEnd + END_OF_HEADERS.length;
  return Buffer.concat([part.subarray(0, start), part.subarray(Math.max(start, part.length - tail))]);
}

async function* batchesOf(body: ReadableStream<Uint8Array>): AsyncGenerator<Uint8Array[]> {
  const reader = body.getReader();
  let batch: Uint8Array[] = [];
  let size = 0;
  for (let next = await reader.read(); !next.done; next = await reader.read()) {
    batch.push(next.value);
    size += next.value.length;
    if (size < BATCH) continue;
    yield batch;
    batch = [];
    size = 0;
  }
  yield batch;
}

/** Reads a multipart post that is too large to hold, and lets its files go by. Gives nothing if the text is too much. */
export async function textBesideFiles({ headers, body }: Request): Promise<Typed | undefined> {
  const type = headers.get("content-type") ?? "";
  const boundary = /^multipart\/form-data;\s*boundary=([\w-]{1,70})$/i.exec(type)?.[1];
  if (!boundary || !body) return undefined;
  const delimiter = `\r\n--${boundary}`;
  const parts: Buffer[] = [];
  let size = 0;
  let unfinished: Buffer = Buffer.alloc(0);
  for await (const batch of batchesOf(body)) {
    unfinished = Buffer.concat([unfinished, ...batch]);
    for (let end = unfinished.indexOf(delimiter, 1); end > 0; end = unfinished.indexOf(delimiter, 1)) {
      // A copy, so that it does not keep the whole batch.
      const part = Buffer.from(withoutFile(unfinished.subarray(0, end), 0));
      parts.push(part);
      size += part.length;
      unfinished = unfinished.subarray(end);
    }
    // The next delimiter may have begun.
    unfinished = withoutFile(unfinished, delimiter.length);
    if (size + unfinished.length > MAX_TEXT) return undefined;
  }
  return textOf(new Response(Buffer.concat([...parts, unfinished]), { headers: { "content-type": type } }));
}
