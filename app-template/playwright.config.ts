import { defineConfig } from "@playwright/test";
import { findBrowser } from "oriel/playwright";

// This build has test hooks, so it stays out of dist/.
const testBuild = "--mode test --outDir node_modules/.cache/test-build";

export default defineConfig({
  testDir: "tests",
  forbidOnly: !!process.env.CI,
  use: { launchOptions: { executablePath: findBrowser() } },
  webServer: {
    command: `npm run build -- ${testBuild} && npm run preview -- ${testBuild} --port 0`,
    env: { NO_COLOR: "1" },
    // The server takes a free port, and its address becomes the tests' base URL.
    wait: { stdout: /Local: +(?<playwright_test_base_url>\S+)\s/ },
  },
});
