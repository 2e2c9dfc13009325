// npm start [-- example] [--port 4173] [--host address]: builds an example and serves it.
import { join } from "node:path";
import { parseArgs } from "node:util";
import { build, preview } from "vite";
import { buildPackage } from "./package/build-package.ts";
import { exampleNames, root } from "./project.ts";
import { addBrowserModules, isStaticExample } from "./static-example.ts";

const { values, positionals } = parseArgs({
  allowPositionals: true,
  options: { port: { type: "string", default: process.env.PORT }, host: { type: "string" } },
});
const [name = "todo-list"] = positionals;
if (!exampleNames().includes(name)) {
  console.error(`There is no example named "${name}". Choose from: ${exampleNames().join(", ")}.`);
  process.exit(1);
}

await buildPackage();
process.chdir(join(root, "examples", name));
const isStatic = isStaticExample(name);
if (isStatic) addBrowserModules(".");
else await build();
const port = values.port ? Number(values.port) : undefined;
const server = await preview({
  ...(isStatic && { root: "..", build: { outDir: name } }),
  preview: { port, strictPort: port !== undefined, host: values.host },
});
server.printUrls();
