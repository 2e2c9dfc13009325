import oriel from "oriel/vite";
import { defineConfig } from "vite";

const { SERVER = '{ "render": false, "config": "server/config.ts" }' } = process.env;

export default defineConfig({
  plugins: [oriel({ server: JSON.parse(SERVER) })],
  build: { sourcemap: true },
});
