import oriel from "oriel/vite";
import { defineConfig } from "vitest/config";

export default defineConfig({
  plugins: [oriel()],
  test: { environment: "jsdom", setupFiles: "fake-indexeddb/auto" },
  // This project's packages are links to another folder.
  server: { fs: { strict: false } },
});
