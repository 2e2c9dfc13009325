// Prints the pages of the server pass. It has a process of its own, since it changes globals.
import { createServer } from "vite";
import oriel from "../../vite/index.ts";
import { alias, source, VIEWS } from "../aliases.ts";

const server = await createServer({
  configFile: false,
  logLevel: "error",
  plugins: [oriel({ development: true })],
  define: { __DEV__: true },
  optimizeDeps: { noDiscovery: true },
  server: { middlewareMode: true, ws: false, watch: null },
  resolve: {
    alias: [
      ...alias,
      { find: /^vitest(\/browser)?$/, replacement: source("test-support/modes/server-pass.ts") },
      { find: VIEWS, replacement: source("test-support/modes/server-views.ts") },
    ],
  },
});
const { pages } = await server.ssrLoadModule(source("test-support/modes/record.ts"));
await server.close();
// A view that is never ready may still hold a timer.
process.stdout.write(JSON.stringify(pages), () => process.exit());
