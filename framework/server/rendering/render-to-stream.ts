import { dataScript } from "../data/page-data.ts";
import { prepareServer } from "../environment.ts";
import { incomingOf } from "../requests/incoming-request.ts";
import { currentScope } from "../requests/request-scope.ts";
import { appMarkup } from "./app-markup.ts";
import { Fallbacks } from "./fallbacks.ts";
import { headTags } from "./head.ts";
import { settleOutcome } from "./outcome.ts";
import { Render } from "./render.ts";
import { fillShell } from "./shell.ts";
import type { Renderable, RenderOptions, StreamedPage } from "./types.ts";

async function* rest(render: Render, fallbacks: Fallbacks, end: string): AsyncGenerator<string, void> {
  try {
    while (fallbacks.sent.size) {
      await render.until(() => !render.work.size || fallbacks.ready().length > 0);
      const html = render.enter(() =>
        fallbacks
          .ready()
          .map((range) => fallbacks.reveal(range))
          .join(""),
      );
      if (html) yield html;
      else if (!render.work.size) break;
    }
    yield render.enter(() => dataScript(render)) + end;
  } finally {
    render.end();
  }
}

/**
 * Renders an app or a view as a stream. It resolves when all is ready that has no `$fallback`; each fallback is
 * then replaced as its content becomes ready.
 */
export async function renderToStream(view: Renderable, options: RenderOptions = {}): Promise<StreamedPage> {
  prepareServer();
  const render = new Render(options);
  const fallbacks = new Fallbacks(render);
  let first = "";
  let end = "";
  try {
    render.start(view);
    await render.until(() => !fallbacks.busy().has(undefined));
    if (render.redirect) {
      const outcome = settleOutcome(render);
      render.end();
      return { ...outcome, stream: new Blob().stream() };
    }
    render.enter(() => {
      [first, end] = fillShell(options, headTags(render));
      first += appMarkup(render, fallbacks.mark);
    });
  } catch (error) {
    render.end();
    throw error;
  }

  // The headers go now, unless they are those of a handler that has yet to answer.
  if (render.scope.headers !== currentScope()?.headers) incomingOf(render.scope).cookies.closed = true;
  const encoder = new TextEncoder();
  const chunks = rest(render, fallbacks, end);
  const stream = new ReadableStream<Uint8Array>({
    start: (controller) => controller.enqueue(encoder.encode(first)),
    async pull(controller) {
      const { done, value } = await chunks.next();
      if (done) controller.close();
      else controller.enqueue(encoder.encode(value));
    },
    cancel: (reason) => render.fail(reason),
  });
  return { ...settleOutcome(render), stream };
}
