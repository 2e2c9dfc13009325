import type { Plugin } from "vite";

const ID = "/@oriel/test-hooks";

/** Under `--mode test`, gives each page what `oriel/playwright` needs. The code is still the production build's. */
export function testHooksPlugin(): Plugin {
  return {
    name: "oriel:test-hooks",
    enforce: "pre",
    apply: (_, { mode }) => mode === "test" && !process.env.VITEST,
    resolveId: (id) => (id === ID ? ID : undefined),
    load: (id) =>
      id === ID ? 'import { exposeHooks } from "oriel/testing/hooks"; exposeHooks();' : undefined,
    transformIndexHtml: {
      order: "pre",
      handler: () => [{ tag: "script", attrs: { type: "module", src: ID }, injectTo: "head" }],
    },
  };
}
