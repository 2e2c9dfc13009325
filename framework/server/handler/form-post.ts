// A `form` that is submitted without JavaScript posts to its own page, and names its endpoint in the query. So a
// refusal can be answered with that page, at that page's address.
import { answer, type Served } from "../../controller/answering/answer.ts";
import { isCrossSite } from "../../controller/answering/cross-site.ts";
import type { IncomingRequest } from "../../controller/answering/incoming-request.ts";
import type { Answer } from "../../controller/answering/outgoing-answer.ts";
import { checkDeclaredLength, limitBody } from "../../controller/answering/read-body.ts";
import { followingRequest, receive, type Received } from "../../controller/answering/received.ts";
import { bodyLimitOf, seeOther } from "../../controller/answering/run-endpoint.ts";
import { OWN_RESPONSE } from "../../controller/calling/reply.ts";
import { RICH_JSON } from "../../controller/calling/rich-json.ts";
import type { Locals } from "../../controller/context.ts";
import { FORM_HEADER } from "../../controller/form-fields.ts";
import { HttpError } from "../../controller/http-error.ts";
import { nameFor } from "../../controller/names.ts";
import { FORM_PARAM, withoutFormParam } from "../../hydrate/format/marks.ts";
import { noteRefusal } from "../data/refused-posts.ts";
import type { RequestScope } from "../requests/request-scope.ts";

export const isFormPost = ({ method, href }: Received): boolean =>
  method === "POST" && withoutFormParam(href) !== href;

async function endpointFor(
  target: string,
  controllers: Map<string, Served>,
  { received, base, settings }: IncomingRequest,
): Promise<{ served: Served; method: string; url: URL; bodyLimit: number }> {
  const [, method, address = ""] = /^(POST|PUT|PATCH|DELETE) (\/.*)$/.exec(target) ?? [];
  const url = new URL(new URL(received.href).origin + address);
  const path = url.pathname.startsWith(base) ? url.pathname.slice(base.length) : "";
  const served = controllers.get(nameFor(controllers.keys(), path) ?? "");
  if (served && !served.table.isReady) await served.table.prepare();
  const found = served?.table.matches(path).find(({ endpoint }) => endpoint.method === method);
  if (!served || !found) throw new HttpError(404, "This form names no endpoint.");
  return { served, method, url, bodyLimit: bodyLimitOf(found.endpoint.options, settings) };
}

async function textOf(posted: Response): Promise<Map<string, string[]>> {
  const typed = new Map<string, string[]>();
  for (const [name, value] of await posted.formData().catch(() => [])) {
    if (!typed.has(name)) typed.set(name, []);
    if (typeof value === "string") typed.get(name)!.push(value.replaceAll("\r\n", "\n"));
  }
  return typed;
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
  const { served, method, url, bodyLimit } = await endpointFor(target, controllers, incoming);
  const page = new URL(withoutFormParam(received.href));
  const request = received.request();
  const { signal } = request;
  const headers = new Headers(request.headers);

  checkDeclaredLength(received, bodyLimit);
  const body = await limitBody(request, bodyLimit, incoming.settings.bodyTimeout).arrayBuffer();
  const as = (next: Request): Received => ({
    ...receive(next, received.cancellation),
    clientAddress: received.clientAddress,
  });
  const forwarded = followingRequest(url, { method, headers, body, signal });
  forwarded.headers.set("accept", RICH_JSON);
  forwarded.headers.set(FORM_HEADER, "page");
  const answered = await answer(served, as(forwarded), incoming, {} as Locals);

  const { error } = answered;
  if (!error) {
    if (answered.status >= 300 || answered.headers.has(OWN_RESPONSE)) return answered;
    // Two slashes would name a host.
    const back = seeOther(page.pathname.replace(/^\/+/, "/") + page.search);
    return { ...back, cookies: answered.cookies };
  }

  noteRefusal(scope, { target, error, typed: await textOf(new Response(body, { headers })) });
  for (const name of ["content-type", "content-length"]) headers.delete(name);
  scope.received = as(followingRequest(page, { headers, signal }));
  const shown = await showPage();
  shown.cookies.push(...answered.cookies);
  shown.headers.set("cache-control", "no-store");
  scope.headers.set("cache-control", "no-store");
  if (shown.status === 200) shown.status = error.status < 500 ? 422 : error.status;
  return shown;
}
