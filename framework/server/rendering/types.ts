import type { App } from "../../app/app.ts";
import type { View } from "../../dom/types.ts";

/** What can be rendered: an app, or a function that gives a view. */
export type Renderable = App | (() => View | Promise<View>);

/** The request to render for, and the document to render into. */
export interface RenderOptions {
  /** The request to answer. The router takes its URL, controllers its cookies, and its signal ends the render. */
  request?: Request | undefined;
  /** In place of a request: a URL, or a path such as `/users/7?tab=posts`. */
  url?: string | URL | undefined;
  /** The path that the app is served under, as in Vite's `base`. */
  base?: string | undefined;
  /** The text of the built `index.html`. */
  shell?: string | undefined;
  /** Goes on the shell's scripts and styles, and on each script that Oriel writes. */
  nonce?: string | undefined;
  /** Set on `<html>`, over those of the shell: `{ lang: "ar", dir: "rtl" }`. */
  htmlAttributes?: Record<string, string | undefined> | undefined;
  /** Ends the render, which then fails with the signal's reason. */
  signal?: AbortSignal | undefined;
}

/** How to answer the request. */
export interface RenderOutcome {
  /** 200, or what the router found: 404, or 302 for a redirect. */
  status: number;
  /** The content type, a redirect's `Location`, and what controllers have set. */
  headers: Headers;
  /** Where the router wants to go instead. There is then no markup. */
  redirect: string | undefined;
}

/** What `renderToString` resolves to. */
export interface RenderedPage extends RenderOutcome {
  /** The view's markup, and the data that hydration needs. */
  html: string;
  /** The tags of every `<Head>`. */
  head: string;
  /** The whole document: the shell with `head` and `html` in it. */
  page: string;
}

/** What `renderToStream` resolves to. */
export interface StreamedPage extends RenderOutcome {
  /** The whole document, as UTF-8. Cancelling it ends the render. */
  stream: ReadableStream<Uint8Array>;
}

/** What `renderElement` resolves to. */
export interface RenderedElement {
  /** The whole element. */
  html: string;
  /** The element's attributes, for a framework that writes the tag itself. */
  attributes: Record<string, string>;
  /** The `<template>` that is then to be its first child. An element with no shadow root has none. */
  template: { attributes: Record<string, string>; html: string } | undefined;
}
