import { buildPackage } from "./package/build-package.ts";
import { exampleNames } from "./project.ts";
import { reportProblems, run } from "./run.ts";

await buildPackage();
const failed = exampleNames().filter((name) => !run("vite build", `examples/${name}`));
reportProblems(failed.map((name) => `examples/${name} did not build.`));
