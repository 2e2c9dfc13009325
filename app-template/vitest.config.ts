import { playwright } from "@vitest/browser-playwright";
import { findBrowser } from "oriel/playwright";
import oriel from "oriel/vite";
import { defineConfig } from "vitest/config";

export default defineConfig({
  plugins: [oriel()],
  test: {
    include: ["src/**/*.test.{ts,tsx}"],
    browser: {
      enabled: true,
      headless: true,
      screenshotFailures: false,
      provider: playwright({ launchOptions: { executablePath: findBrowser() } }),
      instances: [{ browser: "chromium" }],
    },
  },
});
