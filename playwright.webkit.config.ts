import { defineConfig } from "@playwright/test";
import base from "./playwright.config.ts";

// Playwright only runs these tests. They drive their browser themselves.
export default defineConfig({
  ...base,
  testDir: "e2e/webkit",
  testIgnore: [],
  workers: 2,
  timeout: 90_000,
  expect: { timeout: 15_000 },
  use: {},
});
