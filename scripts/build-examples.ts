import { join } from "node:path";
import { buildPackage } from "./package/build-package.ts";
import { exampleNames, root } from "./project.ts";
import { reportProblems, run } from "./run.ts";
import { addBrowserModules, isStaticExample } from "./static-example.ts";

await buildPackage();
for (const name of exampleNames().filter(isStaticExample)) addBrowserModules(join(root, "examples", name));
const failed = exampleNames().filter(
  (name) => !isStaticExample(name) && !run("vite build", `examples/${name}`),
);
reportProblems(failed.map((name) => `examples/${name} did not build.`));
