// npm run check:docs [-- page...]: type-checks the code in the docs against the built package.
import { spawnSync } from "node:child_process";
import { mkdirSync, rmSync, writeFileSync } from "node:fs";
import { dirname, join } from "node:path";
import { buildPackage } from "../package/build-package.ts";
import { findFiles, readText, root } from "../project.ts";
import { reportProblems } from "../run.ts";
import { extractExamples } from "./extract-examples.ts";

const TSCONFIG = JSON.stringify({
  extends: join(root, "type-tests/tsconfig.json"),
  compilerOptions: { moduleDetection: "legacy", skipLibCheck: true, types: ["node", "vite/client"] },
  contentMappers: [{ package: root }],
  include: ["**/*"],
});

// Inside the checkout, where `oriel` resolves to the package itself.
const FOLDER = join(root, ".cache/docs");

/** Each page is a project of its own, so that its globals and augmentations reach no other. Gives its folder's name. */
function writeProject(page: string): string[] {
  const markdown = readText(page);
  if (!markdown) reportProblems([`${page} is missing or empty.`]);
  const examples = extractExamples(markdown);
  if (!examples.length) return [];

  const name = encodeURIComponent(page);
  const folder = join(FOLDER, name);
  rmSync(folder, { recursive: true, force: true });
  for (const { file, code } of [...examples, { file: "tsconfig.json", code: TSCONFIG }]) {
    mkdirSync(dirname(join(folder, file)), { recursive: true });
    writeFileSync(join(folder, file), code);
  }
  console.log(`${page}: ${examples.length} to check`);
  return [name];
}

/** One compiler checks them all, and so parses the declarations that they share once. */
function checkProjects(names: string[]): string[] {
  if (!names.length) return [];
  const tsc = [
    join(root, "node_modules/typescript/bin/tsc"),
    "--build",
    "--singleThreaded",
    "--runExternalCode",
    "--pretty",
    "false",
  ];
  const { status, stdout, stderr } = spawnSync(process.execPath, [...tsc, ...names], {
    cwd: FOLDER,
    encoding: "utf8",
  });
  const inPage = (_: string, name: string, line: string, column: string): string =>
    `${decodeURIComponent(name)}:${line}:${column}`;
  return status === 0 ? [] : [stdout.replace(/^([^.\s][^\s/]*)\/\S*\((\d+),(\d+)\)/gm, inPage) + stderr];
}

await buildPackage();
const named = process.argv.slice(2);
// The API reference holds signatures, not modules. The recipes need packages, so ecosystem/ checks them.
const pages = named.length ? named : findFiles("*.md", "docs/**/*.md", "!docs/{api,recipes}.md");
reportProblems(checkProjects(pages.flatMap(writeProject)));
