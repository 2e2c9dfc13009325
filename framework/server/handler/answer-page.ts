import { adoptAsync } from "../../async/runs/async-view.ts";
import { publicError, reportFailure } from "../../controller/answering/incoming-request.ts";
import {
  adoptResponse,
  type Answer,
  emptyAnswer,
  forbidCaching,
  textAnswer,
} from "../../controller/answering/outgoing-answer.ts";
import { isNavigation } from "../../controller/answering/received.ts";
import { createContext } from "../../controller/answering/request-context.ts";
import { errorAnswer } from "../../controller/answering/respond.ts";
import type { RequestContext } from "../../controller/context.ts";
import { HttpError } from "../../controller/http-error.ts";
import { build } from "../../dom/region.ts";
import type { View } from "../../dom/types.ts";
import { renderToStream } from "../rendering/render-to-stream.ts";
import { renderToString } from "../rendering/render-to-string.ts";
import { bareShell, withoutModules } from "../rendering/shell.ts";
import type { RenderOptions } from "../rendering/types.ts";
import { incomingOf } from "../requests/incoming-request.ts";
import { copyFor, type RequestScope } from "../requests/request-scope.ts";
import type { HandlerOptions } from "./create-handler.ts";

/** What a browser asks for in the hope of a file. A page would only be parsed as one, and fail. */
const FILE_REQUEST = /^(script|style|image|font|audio|video|track|manifest|json|\w*worker|\w+worklet)$/;

/** More than the 128 bits that the policy asks for, and a multiple of three, so that base64 needs no padding. */
const NONCE_BYTES = 18;

const newNonce = (): string =>
  btoa(String.fromCharCode(...crypto.getRandomValues(new Uint8Array(NONCE_BYTES))));

function pageContext(scope: RequestScope): RequestContext {
  const incoming = incomingOf(scope);
  // `bodyLimit` is for controllers.
  return copyFor(scope, pageContext, () =>
    createContext(scope.received, incoming, scope.headers, incoming.locals, Infinity),
  );
}

/** What a page is rendered with. They name no request, so the render shares the scope, and its headers. */
async function renderOptions(scope: RequestScope, options: HandlerOptions): Promise<RenderOptions> {
  const { base, shell, contentSecurityPolicy } = options;
  const nonce = contentSecurityPolicy && newNonce();
  if (nonce) scope.headers.set("content-security-policy", contentSecurityPolicy(nonce));
  return {
    base,
    nonce,
    shell: typeof shell === "function" ? await shell(scope.received.request()) : shell,
    htmlAttributes: options.htmlAttributes?.(pageContext(scope)),
  };
}

/** Answers with the app's own response in the place of a page. */
function answerInstead(response: Response, headers: Headers): Promise<Answer> {
  if (response.status >= 400) forbidCaching(headers);
  return adoptResponse(response);
}

/** Answers a request that is not for a controller. Its headers gather in the scope. */
export async function answerPage(scope: RequestScope, options: HandlerOptions): Promise<Answer> {
  const { received, headers } = scope;
  const { app, beforePage } = options;
  const instead = beforePage && (await beforePage(pageContext(scope)));
  if (instead instanceof Response) return answerInstead(instead, headers);

  if (!(app ?? options.shell) || FILE_REQUEST.test(received.header("sec-fetch-dest") ?? ""))
    throw new HttpError(404, "Not Found");
  if (received.method !== "GET" && received.method !== "HEAD") {
    headers.set("allow", "GET, HEAD");
    throw new HttpError(405, "A page takes GET and HEAD. Send a form to a controller's endpoint.");
  }

  const settings = await renderOptions(scope, options);
  if (!app) return textAnswer(bareShell(settings), "text/html");
  if (options.stream) {
    const { stream, status } = await renderToStream(app, settings);
    return { ...emptyAnswer(status), body: stream };
  }
  const { page, status } = await renderToString(app, settings);
  return textAnswer(page, "text/html", status);
}

/** Answers with what was thrown outside any controller. */
export async function answerFailure(thrown: unknown, scope: RequestScope): Promise<Answer> {
  const { received, headers } = scope;
  const plainly = (error: unknown): Answer => {
    forbidCaching(headers);
    return errorAnswer(publicError(error, received.cancellation, incomingOf(scope)), received);
  };
  try {
    return thrown instanceof Response ? await answerInstead(thrown, headers) : plainly(thrown);
  } catch (second) {
    return plainly(second);
  }
}

/** Puts the app's own page in the place of an error's plain text, if a person is going to see it. */
export async function withErrorPage(
  plain: Answer,
  error: HttpError,
  scope: RequestScope,
  options: HandlerOptions,
): Promise<Answer> {
  const { errorPage } = options;
  const { received } = scope;
  if (!errorPage || !isNavigation(received) || received.cancellation.aborted) return plain;
  try {
    const { shell, ...settings } = await renderOptions(scope, options);
    const view = (): View => build(adoptAsync(errorPage), { error }) as View;
    const { page } = await renderToString(view, { ...settings, shell: shell && withoutModules(shell) });
    plain.headers.set("content-type", "text/html; charset=utf-8");
    return { ...plain, body: page };
  } catch (second) {
    reportFailure(second, incomingOf(scope));
    return plain;
  }
}
