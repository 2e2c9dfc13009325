// Writes docs/errors.md from the catalogue, and finds codes that are listed twice or raised nowhere.
import type { Section } from "../../framework/diagnostics/catalogue/entry.ts";
import * as catalogue from "../../framework/diagnostics/catalogue/index.ts";
import { readText, sourceFiles } from "../project.ts";
import { reportProblems } from "../run.ts";
import { writeOrCheck } from "./generated-page.ts";

const INTRODUCTION = `# Errors and warnings

Every error and warning has a stable code. Its message starts with \`[oriel code]\`, and an error also carries it as
\`error.code\`. The development build prints the text below. The production build prints only the code and the
values, which fill the \`{placeholders}\` in order of first appearance.`;

/** Keeps a tag or a star outside backticks from being read as markup. */
function escapeProse(text: string): string {
  return text.replace(/(`[^`]*`)|[<*]/g, (match, code?: string) => code ?? `\\${match}`);
}

function describe([part, section]: [string, Section]): string[] {
  const entries = Object.entries(section).map(
    ([code, { problem, fix }]) => `### \`${code}\`\n\n${escapeProse(`${problem} ${fix}`)}`,
  );
  return entries.length ? [`## ${part}`, ...entries] : [];
}

const sections = Object.entries<Section>(catalogue);
const codes = sections.flatMap(([, section]) => Object.keys(section));
const source = sourceFiles()
  .filter((path) => !path.startsWith("framework/diagnostics/catalogue/"))
  .map(readText)
  .join("\n");

reportProblems([
  ...codes
    .filter((code, index) => codes.indexOf(code) < index)
    .map((code) => `"${code}" is in the catalogue twice.`),
  ...codes
    .filter((code) => !source.includes(`"${code}"`))
    .map((code) => `"${code}" is in the catalogue, but nothing raises it.`),
  ...(await writeOrCheck(
    "docs/errors.md",
    [INTRODUCTION, ...sections.flatMap(describe)].join("\n\n"),
    "npm run docs:errors",
  )),
]);
