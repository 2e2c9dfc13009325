import { fileURLToPath } from "node:url";
import { playwright } from "@vitest/browser-playwright";
import { defineConfig, type TestProjectInlineConfiguration } from "vitest/config";
import oriel from "./framework/vite/index.ts";
import { launchOptions } from "./scripts/browser.ts";

const source = (path: string): string => fileURLToPath(new URL(`framework/${path}`, import.meta.url));

/** Tests import `oriel/...` as users do, and get the source. */
const alias = [
  { find: /^oriel$/, replacement: source("index.ts") },
  { find: /^oriel\/((?:\w+-)?internal|jsx-runtime)$/, replacement: source("$1.ts") },
  { find: /^oriel\/([\w-]+)$/, replacement: source("$1/index.ts") },
];

/** These are compiled for a server, and run in Node. */
const SERVER_TESTS = "framework/server/**/*.test.tsx";

/** `*.test.tsx` runs in a real browser, on both builds. */
function browser(name: "development" | "production"): TestProjectInlineConfiguration {
  return {
    plugins: [oriel({ development: name === "development" })],
    resolve: { alias },
    define: { __DEV__: name === "development" },
    cacheDir: `node_modules/.vite/${name}`,
    optimizeDeps: {
      include: [
        "alien-signals/system",
        "cookie-es",
        "devalue",
        "htm",
        "three",
        "three/addons/controls/OrbitControls.js",
        "lit",
        "@lit/context",
        "react",
        "react-dom",
        "react-dom/client",
        "vue/dist/vue.esm-browser.prod.js",
        "fast-check",
        "idb",
        "urlpattern-polyfill/urlpattern",
      ],
    },
    test: {
      name,
      include: ["framework/**/*.test.tsx"],
      exclude: [SERVER_TESTS],
      restoreMocks: true,
      unstubGlobals: true,
      browser: {
        enabled: true,
        headless: true,
        screenshotFailures: false,
        provider: playwright({ launchOptions: launchOptions("--js-flags=--expose-gc") }),
        instances: [{ browser: "chromium" }],
      },
    },
  };
}

export default defineConfig({
  test: {
    projects: [
      {
        plugins: [oriel({ development: true })],
        resolve: { alias },
        define: { __DEV__: true },
        test: {
          name: "unit",
          include: ["{framework,scripts}/**/*.test.ts", SERVER_TESTS],
          execArgv: ["--expose-gc"],
          restoreMocks: true,
          unstubGlobals: true,
          server: { deps: { inline: ["reactive-framework-test-suite"] } },
        },
      },
      browser("development"),
      browser("production"),
    ],
  },
});
