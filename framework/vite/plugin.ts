import type { Plugin } from "vite";
import { stripTypesPlugin, translatePlugin } from "./bio/bio-plugin.ts";
import { compilerPlugin } from "./compiler-plugin.ts";
import { type ExternalOption, externalPlugin } from "./external.ts";
import { externalStandInsPlugin } from "./external-stand-ins.ts";
import { withHotReload } from "./hot/hot-plugin.ts";
import { inspectorPlugin } from "./inspector/inspector-plugin.ts";
import type { InspectorOptions } from "./inspector/options.ts";
import { manifestPlugin } from "./manifest/manifest-plugin.ts";
import { mdxPlugins } from "./mdx/mdx-plugin.ts";
import { polyfillImportPlugin } from "./polyfill-import.ts";
import { type PrerenderOptions, prerenderPlugin } from "./prerender/prerender-plugin.ts";
import type { ServerOptions } from "./server/options.ts";
import { controllerPlugins, serverPlugins } from "./server/plugins.ts";
import { stylesPlugins } from "./styles/styles-plugin.ts";
import { standInsPlugin } from "./targets.ts";
import { leftoverWorkerPlugin } from "./pwa/leftover-worker.ts";
import type { PwaBuildOptions } from "./pwa/options.ts";
import { pwaPlugin } from "./pwa/pwa-plugin.ts";
import { testHooksPlugin } from "./test-hooks-plugin.ts";
import { vitestPlugin } from "./vitest-plugin.ts";
import { wrappersPlugin } from "./wrappers/wrappers-plugin.ts";

/** The plugin's options. */
export interface OrielOptions {
  /** Makes a build write `custom-elements.json`, or a file of the name given, for editors and Storybook. */
  customElements?: boolean | string;
  /** Makes a library's build write typed components for its elements, in a module for each of these frameworks. */
  wrappers?: readonly ("react" | "preact" | "vue")[];
  /** Whether to compile in the places that development warnings name. By default it follows Vite's mode. */
  development?: boolean;
  /** Makes `boot` adopt HTML that your own server has rendered. `server` and `prerender` turn it on. */
  hydrate?: boolean;
  /** The inspector that the development server adds to each page. `false` turns it off. */
  inspector?: boolean | InspectorOptions;
  /** The file whose default export is the app, for a server to render. By default the one that is given to `boot`. */
  app?: string;
  /** Paths below the base that the router and the service worker leave alone, beside `/api/*` and `public/`. */
  external?: ExternalOption;
  /** Builds a server beside the client, which renders pages and answers controllers. */
  server?: boolean | ServerOptions;
  /** Makes a build write static pages: the home page or the paths given, and all that they link to. */
  prerender?: boolean | readonly string[] | PrerenderOptions;
  /** Builds a manifest and a service worker, which `pwa()` registers. */
  pwa?: PwaBuildOptions | false;
}

const ONLY_FOR_THE_APP = {
  customElements: false,
  hydrate: false,
  prerender: false,
  pwa: false,
  server: false,
  wrappers: [],
} satisfies OrielOptions;

/** Compiles Oriel's TSX, JSX and `.bio` files: `plugins: [oriel()]`. */
export function oriel(given: OrielOptions = {}): Plugin[] {
  // Storybook loads the app's configuration for pages of its own, with no shell, worker or server.
  const isStorybook = process.env.STORYBOOK === "true";
  const options = isStorybook ? { ...given, ...ONLY_FOR_THE_APP } : given;
  // With `hydrate` alone the server is the app's own.
  const hasServer = !!(options.server || (options.hydrate && !options.prerender));
  return [
    translatePlugin(),
    ...(isStorybook ? controllerPlugins(given) : serverPlugins(options)),
    ...withHotReload(compilerPlugin(options)),
    inspectorPlugin(options.inspector),
    stripTypesPlugin(),
    ...mdxPlugins(options),
    ...stylesPlugins(options),
    standInsPlugin(options),
    externalStandInsPlugin(options),
    ...(options.prerender ? [prerenderPlugin(options)] : []),
    externalPlugin(options.external, !!(options.server || options.prerender)),
    polyfillImportPlugin(),
    manifestPlugin(options.customElements),
    wrappersPlugin(options.wrappers),
    options.pwa ? pwaPlugin(options.pwa, options.external, hasServer) : leftoverWorkerPlugin(),
    testHooksPlugin(),
    vitestPlugin(),
  ];
}
