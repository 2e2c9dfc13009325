import oriel from "oriel/vite";
import { defineConfig, type Plugin } from "vite";

/** Output whose name only looks as if it held a hash. */
const report: Plugin = {
  name: "report",
  buildStart() {
    this.emitFile({ type: "asset", fileName: "assets/Report01.txt", source: "Report" });
  },
};

export default defineConfig({
  plugins: [oriel({ server: { render: "stream", config: "server-config.tsx" } }), report],
});
