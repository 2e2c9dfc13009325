// `fetch` decodes a body and keeps the headers that describe the encoded one. A copy, as `new Response(r.body, r)`
// makes, looks just like a response that the app has compressed itself. Only the bytes can tell them apart.
import { bytesOf } from "./chunks.ts";
import type { Answer } from "./outgoing-answer.ts";

export const EVENT_STREAM: RegExp = /^text\/event-stream\b/i;

const GZIP_MARK = [0x1f, 0x8b];
const ZSTD_MARK = [0x28, 0xb5, 0x2f, 0xfd];
/** Only later versions of `fetch` decode zstd too. */
const DECODED_BY_FETCH = ["gzip", "x-gzip", "deflate", "br"];
const ENOUGH_BYTES = 4;
const SAMPLE_BYTES = 1024;

const startsWith = (bytes: Uint8Array, mark: number[]): boolean =>
  mark.every((byte, index) => bytes[index] === byte);

function isText(bytes: Uint8Array): boolean {
  const text = new TextDecoder().decode(bytes, { stream: true });
  return !/[^\P{Cc}\t\n\r]|\uFFFD/u.test(text);
}

/** Brotli and raw deflate have no mark. Neither looks like text, and other data soon makes their decoders fail. */
function decodes(bytes: Uint8Array, coding: "br" | "deflate"): boolean {
  if (isText(bytes)) return false;
  const zlib = globalThis.process?.getBuiltinModule?.("node:zlib");
  if (!zlib) return true;
  const { BROTLI_OPERATION_FLUSH, Z_SYNC_FLUSH } = zlib.constants;
  const decoders = coding === "br" ? [zlib.brotliDecompressSync] : [zlib.inflateSync, zlib.inflateRawSync];
  const finishFlush = coding === "br" ? BROTLI_OPERATION_FLUSH : Z_SYNC_FLUSH;
  return decoders.some((decode) => {
    try {
      decode(bytes, { finishFlush, maxOutputLength: SAMPLE_BYTES });
      return true;
    } catch (error) {
      return (error as { code?: string }).code === "ERR_BUFFER_TOO_LARGE";
    }
  });
}

function isEncoded(bytes: Uint8Array, coding: string): boolean {
  if (coding === "gzip" || coding === "x-gzip") return startsWith(bytes, GZIP_MARK);
  if (coding === "zstd") return startsWith(bytes, ZSTD_MARK);
  // `fetch` leaves a coding that it does not know.
  return coding === "br" || coding === "deflate" ? decodes(bytes, coding) : true;
}

/** The start of a stream, and a stream that still gives all of it. */
async function peek(body: ReadableStream<Uint8Array>): Promise<[Uint8Array, ReadableStream<Uint8Array>]> {
  const [copy, whole] = body.tee();
  const reader = copy.getReader();
  const start: number[] = [];
  while (start.length < ENOUGH_BYTES) {
    const { done, value } = await reader.read();
    if (done) break;
    start.push(...bytesOf(value).subarray(0, SAMPLE_BYTES));
  }
  reader.cancel().catch(() => {});
  return [Uint8Array.from(start), whole];
}

/** Drops `Content-Encoding`, and the length that goes with it, from an answer whose body is not so encoded. */
export async function withTrueEncoding(answer: Answer, wasFetched: boolean): Promise<Answer> {
  const { headers, body } = answer;
  const coding = headers.get("content-encoding")?.split(",").at(-1)!.trim().toLowerCase();
  if (!coding) return answer;
  // The headers of an event stream cannot wait for its first bytes. Only a copy has another server's date.
  const isCopiedStream = headers.has("date") && EVENT_STREAM.test(headers.get("content-type") ?? "");
  const isDecoded = (wasFetched || isCopiedStream) && DECODED_BY_FETCH.includes(coding);
  if (!isDecoded) {
    // A part of an encoded body has no mark.
    if (!(body instanceof ReadableStream) || headers.has("content-range")) return answer;
    const [start, whole] = await peek(body);
    answer.body = whole;
    if (isEncoded(start, coding)) return answer;
  }
  headers.delete("content-encoding");
  headers.delete("content-length");
  return answer;
}
