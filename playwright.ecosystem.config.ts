import { defineConfig } from "@playwright/test";
import base from "./playwright.config.ts";

export default defineConfig({
  ...base,
  testDir: "ecosystem",
  // The projects hold tests of their own.
  testIgnore: "ecosystem/*/**",
  // Most tests run a whole build or another test runner.
  timeout: 180_000,
});
