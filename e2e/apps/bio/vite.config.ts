import oriel from "oriel/vite";
import { defineConfig } from "vite";

export default defineConfig({
  plugins: [oriel({ server: !!process.env.SERVER, prerender: !!process.env.PRERENDER })],
  worker: { format: "es" },
  build: { sourcemap: true },
});
