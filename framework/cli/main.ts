import { relative, resolve } from "node:path";
import { parseArgs } from "node:util";
import { explain } from "../diagnostics/explain.ts";
import { createApp } from "./create-app.ts";
import { ownManifest } from "./own-package.ts";

const HELP = `Usage: oriel new <folder>

Creates an Oriel app in a new or empty folder. "." is the current one.

Options:
  -h, --help     Show this text
  -v, --version  Show Oriel's version`;

const badCommand = (what: string): Error => new Error(explain("bad-command", [what]));

/** The path as one word for `cd`, in the shells of this system. */
function shellWord(path: string): string {
  const word = path.startsWith("-") ? `./${path}` : path;
  if (/^[\p{L}\p{M}\p{N}_./-]+$/u.test(word)) return word;
  return process.platform === "win32" ? `"${word}"` : `'${word.replaceAll("'", "'\\''")}'`;
}

function nextSteps(folder: string, cwd: string): string {
  const path = relative(cwd, folder);
  const steps = [
    path && `cd ${shellWord(path.startsWith("..") ? folder : path)}`,
    "npm install",
    "npm run dev",
  ];
  return `Created an app in ${folder}. Next:\n\n${steps.flatMap((step) => (step ? `  ${step}\n` : [])).join("")}`;
}

/** Runs the command line, and gives what to print. It asks no questions, so it needs no terminal. */
export function main(args: string[], cwd: string): string {
  const options = {
    help: { type: "boolean", short: "h" },
    version: { type: "boolean", short: "v" },
  } as const;
  const { values, positionals, tokens } = parseArgs({ args, options, strict: false, tokens: true });
  for (const token of tokens) {
    if (token.kind === "option" && !Object.hasOwn(options, token.name))
      throw badCommand(`There is no option ${token.rawName}`);
  }
  if (values.version) return ownManifest().version;
  if (values.help || !args.length) return HELP;

  const [command, ...folders] = positionals;
  if (command !== "new") throw badCommand(`There is no command "${command ?? ""}"`);
  if (folders.length !== 1 || !folders[0].trim()) throw badCommand("It needs the name of one folder");
  const folder = resolve(cwd, folders[0]);
  createApp(folder);
  return nextSteps(folder, cwd);
}
