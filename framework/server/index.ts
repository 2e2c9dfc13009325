export type { Renderable, RenderedPage, RenderOptions, RenderOutcome, StreamedPage } from "./types.ts";
