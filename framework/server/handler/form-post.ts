// A `form` that is submitted without JavaScript posts to its own page, and names its endpoint in the query. So a
// refusal can be answered with that page, at that page's address.
import { answer, type Served } from "../../controller/answering/answer.ts";
import { isCrossSite } from "../../controller/answering/cross-site.ts";
import type { IncomingRequest } from "../../controller/answering/incoming-request.ts";
import { type Answer, responseOf } from "../../controller/answering/outgoing-answer.ts";
import { checkDeclaredLength, limitBody } from "../../controller/answering/read-body.ts";
import { followingRequest, receive, type Received } from "../../controller/answering/received.ts";
import { bodyLimitOf, seeOther } from "../../controller/answering/run-endpoint.ts";
import { errorOf, OWN_RESPONSE } from "../../controller/calling/reply.ts";
import { RICH_JSON } from "../../controller/calling/rich-json.ts";
import type { Locals } from "../../controller/context.ts";
import { FORM_HEADER } from "../../controller/form-fields.ts";
import { HttpError } from "../../controller/http-error.ts";
import { nameFor } from "../../controller/names.ts";
import { FORM_PARAM, withoutFormParam } from "../../hydrate/format/marks.ts";
import { noteRefusal } from "../data/refused-posts.ts";
import type { RequestScope } from "../requests/request-scope.ts";
import { answerFailure } from "./answer-page.ts";
import { textBesideFiles, textOf, type Typed } from "./posted-text.ts";
import { unsentFormPage } from "./unsent-form.ts";

/** How far over its limit a post is still read, in bytes. */
const MAX_EXCESS = 64 * 1024 * 1024;

export const isFormPost = ({ method, href }: Received): boolean =>
  method === "POST" && withoutFormParam(href) !== href;

async function endpointFor(
  target: string,
  controllers: Map<string, Served>,
  { received, base, settings }: IncomingRequest,
): Promise<{ served: Served; method: string; url: URL; bodyLimit: number }> {
  const [, method, address = ""] = /^(POST|PUT|PATCH|DELETE) (\/[^#]*)/.exec(target) ?? [];
  const url = new URL(new URL(received.href).origin + address);
  const path = url.pathname.startsWith(base) ? url.pathname.slice(base.length) : "";
  const served = controllers.get(nameFor(controllers.keys(), path) ?? "");
  if (served && !served.table.isReady) await served.table.prepare();
  const found = served?.table.matches(path).find(({ endpoint }) => endpoint.method === method);
  if (!served || !found) throw new HttpError(404, "This form names no endpoint.");
  return { served, method, url, bodyLimit: bodyLimitOf(found.endpoint.options, settings) };
}

/** A refused post. It has no `typed` if its body could not be read. */
interface Refused {
  error: HttpError;
  typed: Typed | undefined;
  cookies: string[];
}

const receiveFrom = (request: Request, { cancellation, clientAddress }: Received): Received => ({
  ...receive(request, cancellation),
  clientAddress,
});

/** Reads on past the limit, as far as an ordinary photo or document goes, for the text that came with it. */
async function refuseUnread(
  error: HttpError,
  incoming: IncomingRequest,
  bodyLimit: number,
): Promise<Refused> {
  const { received, settings } = incoming;
  const length = Number(received.header("content-length"));
  const isWorthReading = error.status === 413 && length > bodyLimit && length <= bodyLimit + MAX_EXCESS;
  const typed = isWorthReading
    ? await textBesideFiles(limitBody(received.request(), length, settings.bodyTimeout))
    : undefined;
  return { error, typed, cookies: [] };
}

/** Gives the answer to send, or else why the post was refused. */
async function forward(
  target: string,
  incoming: IncomingRequest,
  controllers: Map<string, Served>,
): Promise<{ accepted: Answer } | Refused> {
  const { received } = incoming;
  const { served, method, url, bodyLimit } = await endpointFor(target, controllers, incoming);
  const request = received.request();
  const { headers, signal } = request;
  let body: ArrayBuffer;
  try {
    checkDeclaredLength(received, bodyLimit);
    body = await limitBody(request, bodyLimit, incoming.settings.bodyTimeout).arrayBuffer();
  } catch (error) {
    if (!(error instanceof HttpError)) throw error;
    return refuseUnread(error, incoming, bodyLimit);
  }

  const forwarded = followingRequest(url, { method, headers, body, signal });
  forwarded.headers.set("accept", RICH_JSON);
  forwarded.headers.set(FORM_HEADER, "page");
  const answered = await answer(served, receiveFrom(forwarded, received), incoming, {} as Locals);
  const { status, cookies } = answered;
  if (status < 400) return { accepted: answered };
  // The app's own `Response` becomes the error that a script would have got.
  const error = answered.error ?? errorOf(status, await responseOf(answered).text());
  return { error, typed: await textOf(new Response(body, { headers })), cookies };
}

/** The form's page, or else one that says where the text is: a guard may redirect, or the form may be gone. */
async function showRefusal(
  scope: RequestScope,
  target: string,
  { error, typed }: Refused,
  showPage: () => Promise<Answer>,
): Promise<Answer> {
  if (!typed) return unsentFormPage(error, typed, undefined);
  const refusal = { target, error, typed, isShown: false };
  noteRefusal(scope, refusal);
  const { received } = scope;
  const { signal, headers: sent } = received.request();
  const headers = new Headers(sent);
  for (const name of ["content-type", "content-length"]) headers.delete(name);
  scope.received = receiveFrom(
    followingRequest(new URL(withoutFormParam(received.href)), { headers, signal }),
    received,
  );

  const shown = await showPage().catch((thrown: unknown) => answerFailure(thrown, scope));
  const detour = shown.headers.get("location") ?? scope.headers.get("location") ?? undefined;
  const hasText = [...typed.values()].flat().some((text) => text !== "");
  if (hasText && (!refusal.isShown || shown.error || detour !== undefined)) {
    scope.headers.delete("location");
    return { ...unsentFormPage(error, typed, detour), cookies: shown.cookies };
  }
  if (shown.status === 200) shown.status = error.status < 500 ? 422 : error.status;
  return shown;
}

/** Takes the post to its endpoint. A success leads on by a redirect, and a refusal is answered by `showPage`. */
export async function answerFormPost(
  scope: RequestScope,
  incoming: IncomingRequest,
  controllers: Map<string, Served>,
  showPage: () => Promise<Answer>,
): Promise<Answer> {
  const { received } = incoming;
  // Here too, or another site could have this one show a form that is filled in with its text.
  if (isCrossSite(received)) throw new HttpError(403, "Requests from other sites are refused.");
  const target = new URL(received.href).searchParams.getAll(FORM_PARAM).at(-1)!;
  const outcome = await forward(target, incoming, controllers);

  if ("accepted" in outcome) {
    const { accepted } = outcome;
    if (accepted.status >= 300 || accepted.headers.has(OWN_RESPONSE)) return accepted;
    const page = new URL(withoutFormParam(received.href));
    // Two slashes would name a host.
    const back = seeOther(page.pathname.replace(/^\/+/, "/") + page.search);
    return { ...back, cookies: accepted.cookies };
  }

  const shown = await showRefusal(scope, target, outcome, showPage);
  shown.cookies.push(...outcome.cookies);
  shown.headers.set("cache-control", "no-store");
  scope.headers.set("cache-control", "no-store");
  return shown;
}
