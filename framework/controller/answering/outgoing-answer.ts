import type { HttpError } from "../http-error.ts";
import { withTrueEncoding } from "./true-encoding.ts";

/** A response on its way out. Text stays text, since a standard `Response` would make a stream of it. */
export interface Answer {
  status: number;
  statusText?: string;
  /** By their names in lower case, and without `Set-Cookie`. */
  headers: Map<string, string>;
  cookies: string[];
  body: string | ReadableStream<Uint8Array> | null;
  /** The error that Oriel made this answer from. */
  error?: HttpError;
}

export const JSON_TYPE: RegExp = /^application\/([\w.-]+\+)?json\s*(;|$)/i;

/** What `new Response(text)` and `Response.json` give when they are told no type. */
const DEFAULT_TYPES = ["text/plain;charset=UTF-8", "application/json"];

export const emptyAnswer = (status: number): Answer => ({
  status,
  headers: new Map(),
  cookies: [],
  body: null,
});

export function textAnswer(text: string, type: string, status = 200): Answer {
  const answer = emptyAnswer(status);
  answer.headers.set("content-type", `${type}; charset=utf-8`);
  answer.body = text;
  return answer;
}

/** Node cancels the unread body of a fetched response that has been collected, so a body keeps its response. */
const responsesOfBodies = /* @__PURE__ */ new WeakMap<ReadableStream, Response>();

export function answerOf(response: Response): Answer {
  const { status, statusText, body } = response;
  if (body) responsesOfBodies.set(body, response);
  const headers = new Map(response.headers);
  headers.delete("set-cookie");
  return { status, statusText, headers, cookies: response.headers.getSetCookie(), body };
}

/** The answer for a `Response` that the app has made or fetched. */
export async function adoptResponse(response: Response): Promise<Answer> {
  if (response.bodyUsed || response.body?.locked) throw new TypeError("The response's body has been read.");
  if (response.type === "error") throw new TypeError("A network error is no response that can be sent.");
  return withTrueEncoding(answerOf(response), !!response.url);
}

export function headersOf({ headers, cookies }: Answer): Headers {
  const all = new Headers([...headers]);
  for (const cookie of cookies) all.append("set-cookie", cookie);
  return all;
}

export function responseOf(answer: Answer): Response {
  const { status, statusText, body } = answer;
  const headers = headersOf(answer);
  if (typeof body !== "string") return new Response(body, { status, statusText, headers });
  const bytes = new TextEncoder().encode(body);
  headers.set("content-length", String(bytes.length));
  return new Response(bytes, { status, statusText, headers });
}

export function addVary({ headers }: Answer, name: string): void {
  const earlier = headers.get("vary");
  headers.set("vary", earlier ? `${earlier}, ${name}` : name);
}

function takesType({ headers, body }: Answer, wanted: string): boolean {
  const type = headers.get("content-type");
  if (type === undefined) return true;
  // What Oriel wrote as JSON can only go by another name for JSON.
  if (typeof body === "string") return type.startsWith("application/json") && JSON_TYPE.test(wanted);
  return DEFAULT_TYPES.includes(type);
}

/** Adds what was set through a context's `headers`. The answer's own win, unless they are only defaults. */
export function addHeaders(answer: Answer, added: Headers): void {
  const { headers } = answer;
  for (const [name, value] of added) {
    if (name === "set-cookie") answer.cookies.push(value);
    else if (name === "vary") addVary(answer, value);
    else if (name === "content-type" ? takesType(answer, value) : !headers.has(name))
      headers.set(name, value);
  }
  if (typeof answer.body === "string") {
    headers.delete("content-length");
    headers.delete("content-encoding");
  }
}

/** What the app allowed caches to keep was its result, and not an error in its place. */
export function forbidCaching(headers: Headers): void {
  for (const name of [...headers.keys()]) {
    // CDNs have headers of their own, which they put above the standard one.
    if (/(cache|surrogate)-control$|^(expires|etag|last-modified)$/.test(name)) headers.delete(name);
  }
  headers.set("cache-control", "no-store");
}
