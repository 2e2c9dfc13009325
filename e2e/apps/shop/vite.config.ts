import { join } from "node:path";
import oriel from "oriel/vite";
import { defineConfig } from "vite";

// Vite starts this in the place of the user's editor.
process.env.LAUNCH_EDITOR = join(import.meta.dirname, "editor.mjs");

export default defineConfig(({ mode }) => ({
  plugins: [
    oriel({
      ...(mode === "served" && { server: true, inspector: { key: "f8" } }),
      ...(process.env.WITHOUT_INSPECTOR && { inspector: false }),
    }),
  ],
}));
