import { answer, type Served } from "../../controller/answering/answer.ts";
import type { IncomingRequest } from "../../controller/answering/incoming-request.ts";
import { type Answer, responseOf } from "../../controller/answering/outgoing-answer.ts";
import { receive } from "../../controller/answering/received.ts";
import { served } from "../../controller/controller.ts";
import { checkBodyLimit } from "../../controller/endpoint.ts";
import { HttpError } from "../../controller/http-error.ts";
import { nameFor } from "../../controller/names.ts";
import { explain } from "../../diagnostics/explain.ts";
import { prepareServer } from "../environment.ts";
import type { Renderable } from "../rendering/types.ts";
import { incomingOf } from "../requests/incoming-request.ts";
import { createScope, type RequestScope, runInScope } from "../requests/request-scope.ts";
import { ScopedCanceller } from "../requests/scoped-canceller.ts";
import { answerFailure, answerPage, withErrorPage } from "./answer-page.ts";
import { ANSWERER, type Answerer } from "./answerer.ts";
import { addDefaults, checkHeaders, finishBody, replaceFailed, showToHook } from "./finish-answer.ts";
import { answerFormPost, isFormPost } from "./form-post.ts";
import type { ServerConfig } from "./server-config.ts";

/** What a handler serves, beside the server's settings. */
export interface HandlerOptions extends Omit<ServerConfig, "onShutdown"> {
  /** What `controller` returned, for each one to serve. */
  controllers?: readonly object[];
  /** The app to render. Without it, each page is the bare `shell`. */
  app?: Renderable | undefined;
  /** The text of the built `index.html`. */
  shell?: string | ((request: Request) => string | Promise<string>) | undefined;
  /** Sends each `$fallback` at once and its content later, which then needs JavaScript to be shown. */
  stream?: boolean;
  /** The path that the app is served under. By default `/`. */
  base?: string;
}

/** Answers any request, and never rejects. */
export type Handler = (request: Request) => Promise<Response>;

function byName(controllers: readonly object[]): Map<string, Served> {
  const names = new Map<string, Served>();
  for (const [index, controller] of controllers.entries()) {
    const found = served.get(controller);
    if (!found) throw new Error(explain("not-a-controller", [index]));
    if (names.has(found.name)) throw new Error(explain("controller-twice", [found.name, "`controllers`"]));
    names.set(found.name, found);
  }
  return names;
}

function checkSettings({ bodyLimit, bodyTimeout, trustedOrigins = [] }: HandlerOptions): void {
  checkBodyLimit(bodyLimit);
  if (bodyTimeout !== undefined && !(typeof bodyTimeout === "number" && bodyTimeout > 0))
    throw new Error(explain("bad-body-timeout", [bodyTimeout]));
  for (const origin of trustedOrigins) {
    if (!/^[a-z][a-z\d+.-]*:\/\/[^/*A-Z]+$/.test(origin)) throw new Error(explain("bad-origin", [origin]));
  }
}

/** Makes a fetch handler for controllers and pages. It keeps nothing from one request to the next. */
export function createHandler(options: HandlerOptions): Handler {
  const controllers = byName(options.controllers ?? []);
  checkSettings(options);
  prepareServer();

  function dispatch(scope: RequestScope, incoming: IncomingRequest): Promise<Answer> {
    const { received, base, locals } = incoming;
    if (!`${received.pathname}/`.startsWith(`${base}/`)) throw new HttpError(404, "Not Found");
    const path = received.pathname.slice(base.length);
    const name = nameFor(controllers.keys(), path);
    if (name) return answer(controllers.get(name)!, received, incoming, locals);
    if (path.startsWith("/api/")) throw new HttpError(404, "No controller has this path.");
    // Not streamed, since the rest of a stream needs the script that this browser lacks.
    if (isFormPost(received))
      return answerFormPost(scope, incoming, controllers, () =>
        answerPage(scope, { ...options, stream: false }),
      );
    return answerPage(scope, options);
  }

  async function respond(scope: RequestScope, file: Answer | undefined): Promise<Answer> {
    const startTime = performance.now();
    const incoming = incomingOf(scope, options, options.base);
    let answered: Answer;
    try {
      answered = file ?? (await dispatch(scope, incoming));
    } catch (thrown) {
      answered = await answerFailure(thrown, scope);
    }
    if (answered.error) answered = await withErrorPage(answered, answered.error, scope, options);
    incoming.cookies.closed = true;
    addDefaults(answered, scope);
    try {
      if (options.beforeResponse)
        answered = await showToHook(options.beforeResponse, answered, scope, startTime);
      checkHeaders(answered);
    } catch (error) {
      answered = replaceFailed(answered, error, scope);
    }
    return finishBody(answered, scope);
  }

  const answerer: Answerer = (received, file) => {
    const scope = createScope(received);
    return runInScope(scope, () => respond(scope, file));
  };
  const handler: Handler = async (request) =>
    responseOf(await answerer(receive(request, ScopedCanceller.following(request.signal))));
  return Object.assign(handler, { [ANSWERER]: answerer });
}
