export { renderElement } from "./rendering/render-element.ts";
export { renderToStream } from "./rendering/render-to-stream.ts";
export { renderToString } from "./rendering/render-to-string.ts";
export type {
  Renderable,
  RenderedElement,
  RenderedPage,
  RenderOptions,
  RenderOutcome,
  StreamedPage,
} from "./rendering/types.ts";
export { createHandler, type Handler, type HandlerOptions } from "./handler/create-handler.ts";
export type { ResponseContext, ServerConfig } from "./handler/server-config.ts";
