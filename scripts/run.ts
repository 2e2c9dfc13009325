import { spawnSync } from "node:child_process";
import { delimiter, join } from "node:path";
import { root } from "./project.ts";

/** Runs a fixed command line with the project's tools on the PATH, and says whether it succeeded. */
export function run(command: string, folder = "."): boolean {
  const PATH = join(root, "node_modules/.bin") + delimiter + process.env.PATH;
  const env = { ...process.env, PATH };
  return spawnSync(command, { cwd: join(root, folder), env, shell: true, stdio: "inherit" }).status === 0;
}

/** Prints what a check found, and makes the script fail if it found anything. */
export function reportProblems(problems: readonly string[]): void {
  for (const problem of problems) console.error(problem);
  if (problems.length) process.exitCode = 1;
}
