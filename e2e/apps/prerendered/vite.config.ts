import { join } from "node:path";
import oriel from "oriel/vite";

export default {
  publicDir: join(import.meta.dirname, "../../../app-template/public"),
  plugins: [oriel({ prerender: ["/", "/unlinked"], pwa: { name: "Guides" } })],
};
