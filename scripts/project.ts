import { existsSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { fileURLToPath } from "node:url";
import { globSync } from "tinyglobby";

/** The folder that holds package.json. */
export const root: string = fileURLToPath(new URL("..", import.meta.url));

/** Reads a file of the project, with LF line ends whatever Git checked out. A missing file reads as empty. */
export function readText(path: string): string {
  const file = join(root, path);
  return existsSync(file) ? readFileSync(file, "utf8").replaceAll("\r\n", "\n") : "";
}

/** The project's own files that match, as sorted paths from the root. */
export function findFiles(...patterns: string[]): string[] {
  return globSync(patterns, { cwd: root, ignore: ["**/node_modules/**", "**/dist/**"] }).sort();
}

/** The framework's files, less its tests. */
export function sourceFiles(): string[] {
  return findFiles("framework/**", "!**/*.test.*");
}

/** The names of the folders in examples/ that hold an app. */
export function exampleNames(): string[] {
  return findFiles("examples/*/index.html").map((path) => path.split("/")[1]!);
}
