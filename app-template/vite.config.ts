import oriel from "oriel/vite";
import { defineConfig } from "vite";
import { description, name } from "./src/about.ts";

export default defineConfig({
  plugins: [oriel({ pwa: { name, description, themeColor: "#0f766e", backgroundColor: "#f7f6f2" } })],
});
