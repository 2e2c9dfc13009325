// The steps that every answer takes on its way out.
import { publicError } from "../../controller/answering/incoming-request.ts";
import { addHeaders, type Answer, headersOf } from "../../controller/answering/outgoing-answer.ts";
import { errorAnswer } from "../../controller/answering/respond.ts";
import { incomingOf } from "../requests/incoming-request.ts";
import type { RequestScope } from "../requests/request-scope.ts";
import { UnwantedBody } from "../requests/stray-errors.ts";
import type { ServerConfig } from "./server-config.ts";
import { watchedBody } from "./watched-body.ts";

/** `Headers` takes most control characters, which HTTP does not. */
const NOT_IN_A_HEADER = /[^\t -~\x80-\xff]/;

export function addDefaults(answer: Answer, scope: RequestScope): void {
  const { headers } = answer;
  // A handler may render an email, and answer with plain text that must not be taken for HTML.
  if (incomingOf(scope).hasRendered && headers.has("content-type")) scope.headers.delete("content-type");
  addHeaders(answer, scope.headers);
  // A page may hold what only this visitor should see.
  if (!headers.has("cache-control")) headers.set("cache-control", "private, no-cache");
  headers.set("x-content-type-options", "nosniff");
}

export async function showToHook(
  hook: NonNullable<ServerConfig["beforeResponse"]>,
  answer: Answer,
  scope: RequestScope,
  startTime: number,
): Promise<Answer> {
  const { received } = scope;
  const headers = headersOf(answer);
  await hook({
    status: answer.status,
    headers,
    duration: performance.now() - startTime,
    url: new URL(received.href),
    clientAddress: received.clientAddress,
    locals: incomingOf(scope).locals,
    get request() {
      return received.request();
    },
  });
  const cookies = headers.getSetCookie();
  headers.delete("set-cookie");
  return { ...answer, headers: new Map(headers), cookies };
}

function checkHeader(value: string, name: string): void {
  if (NOT_IN_A_HEADER.test(value)) throw new TypeError(`The header "${name}" holds a control character.`);
}

export function checkHeaders({ headers, cookies }: Answer): void {
  headers.forEach(checkHeader);
  for (const cookie of cookies) checkHeader(cookie, "set-cookie");
}

function discardBody({ body }: Answer, { received }: RequestScope): void {
  if (!(body instanceof ReadableStream)) return;
  // Whatever feeds the stream may be waiting for either.
  received.cancellation.abort?.();
  body.cancel(new UnwantedBody()).catch(() => {});
}

/** What is sent for an answer that has failed on its way out, and so may lack the headers that were to protect it. */
export function replaceFailed(answer: Answer, error: unknown, scope: RequestScope): Answer {
  const { received } = scope;
  const failure = errorAnswer(publicError(error, received.cancellation, incomingOf(scope)), received);
  failure.headers.set("cache-control", "no-store").set("x-content-type-options", "nosniff");
  discardBody(answer, scope);
  return failure;
}

export function finishBody(answer: Answer, scope: RequestScope): Answer {
  const { body, headers } = answer;
  if (scope.received.method !== "HEAD") {
    if (!body || typeof body === "string") return answer;
    return { ...answer, body: watchedBody(body, headers.get("content-length"), scope) };
  }
  if (typeof body === "string") headers.set("content-length", String(new TextEncoder().encode(body).length));
  discardBody(answer, scope);
  return { ...answer, body: null };
}
