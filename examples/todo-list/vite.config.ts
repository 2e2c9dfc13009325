import oriel from "oriel/vite";
import { defineConfig } from "vite";

export default defineConfig({
  plugins: [oriel({ pwa: { name: "Todos", themeColor: "#b83f45", backgroundColor: "#f5f5f5" } })],
});
