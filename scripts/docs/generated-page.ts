import { writeFileSync } from "node:fs";
import { join } from "node:path";
import { format, resolveConfig } from "prettier";
import { readText, root } from "../project.ts";

/** Writes a page; or, when the script was given `--check`, returns the problem if the page is out of date. */
export async function writeOrCheck(path: string, markdown: string, command: string): Promise<string[]> {
  const filepath = join(root, path);
  const page = await format(`<!-- Written by \`${command}\`. -->\n\n${markdown}`, {
    ...(await resolveConfig(filepath)),
    filepath,
  });
  if (readText(path) === page) return [];
  if (process.argv.includes("--check")) return [`${path} is out of date. Run \`${command}\`.`];
  writeFileSync(filepath, page);
  return [];
}
