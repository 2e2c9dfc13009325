export { renderToStream } from "./render-to-stream.ts";
export { renderToString } from "./render-to-string.ts";
export type { Renderable, RenderedPage, RenderOptions, RenderOutcome, StreamedPage } from "./types.ts";
export { createHandler, type Handler, type HandlerOptions } from "./create-handler.ts";
export type { ServerConfig } from "./server-config.ts";
