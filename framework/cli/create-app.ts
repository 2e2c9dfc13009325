import { existsSync, mkdirSync, readdirSync, readFileSync, rmSync, statSync, writeFileSync } from "node:fs";
import { basename, dirname, extname, join } from "node:path";
import { escapeUTF8 } from "entities";
import { explain } from "../diagnostics/explain.ts";
import { filesIn, ownFolder, ownManifest, packSelf } from "./own-package.ts";

/** The template's own name, which the folder's replaces. In code it is always a whole string. */
const PLACEHOLDER = "Oriel App";

/** A fresh repository, or a folder that was only looked at, counts as empty. */
const HARMLESS = [".git", ".DS_Store", "Thumbs.db"];

/** npm takes up to 214 characters. */
const MAX_NAME_LENGTH = 200;

/** A name that npm takes: `Café Menu` gives `cafe-menu`. */
export function packageName(name: string): string {
  const plain = name.normalize("NFKD").replace(/\p{M}/gu, "").toLowerCase();
  const slug = plain
    .match(/[a-z\d]+/g)
    ?.join("-")
    .slice(0, MAX_NAME_LENGTH);
  // A package that is called `oriel` would take imports of that name for its own.
  return slug && slug !== "oriel" ? slug : "oriel-app";
}

function withName(path: string, content: Buffer, name: string): string | Buffer {
  const replace = (from: string, to: string): string => content.toString().replaceAll(from, () => to);
  switch (extname(path)) {
    case ".ts":
      return replace(JSON.stringify(PLACEHOLDER), JSON.stringify(name));
    case ".html":
      // Vite would take `%NAME%` for a variable.
      return replace(PLACEHOLDER, escapeUTF8(name).replaceAll("%", "&#37;"));
    case ".md":
      return replace(PLACEHOLDER, name.replace(/[\\`*_<>[\]&]/g, "\\$&"));
    default:
      return content;
  }
}

function appFiles(name: string): Map<string, string | Uint8Array> {
  const template = join(ownFolder(), "app-template");
  const files = new Map<string, string | Uint8Array>();
  for (const path of filesIn(template))
    files.set(path, withName(path, readFileSync(join(template, path)), name));

  // npm leaves a .gitignore out of a package, and the other two would apply to the template in its checkout.
  const take = (path: string): string => {
    const content = String(files.get(path));
    files.delete(path);
    return content;
  };
  const vendored = `vendor/oriel-${ownManifest().version}.tgz`;
  const manifest = JSON.parse(take("_package.json"));
  manifest.name = packageName(name);
  manifest.dependencies.oriel = `file:${vendored}`;
  return files
    .set(".gitignore", take("_gitignore"))
    .set(".oxlintrc.json", take("_oxlintrc.json"))
    .set("package.json", `${JSON.stringify(manifest, undefined, 2)}\n`)
    .set(vendored, packSelf());
}

function writeAll(folder: string, files: Map<string, string | Uint8Array>): void {
  const made: string[] = [];
  try {
    for (const [path, content] of files) {
      const file = join(folder, path);
      const firstNewFolder = mkdirSync(dirname(file), { recursive: true });
      made.push(firstNewFolder ?? file);
      writeFileSync(file, content);
    }
  } catch (error) {
    for (const path of made) if (existsSync(path)) rmSync(path, { recursive: true });
    throw new Error(explain("cannot-create-app", [folder, (error as Error).message]), { cause: error });
  }
}

/** Writes the template, and a copy of this Oriel, into a new or empty folder. If it fails, it leaves nothing. */
export function createApp(folder: string): void {
  const sign = /[#?]/.exec(folder)?.[0];
  if (sign) throw new Error(explain("bad-folder-name", [folder, sign]));

  const exists = existsSync(folder);
  if (exists && !statSync(folder).isDirectory())
    throw new Error(explain("cannot-create-app", [folder, "it is a file"]));
  const present = exists ? readdirSync(folder).filter((name) => !HARMLESS.includes(name)) : [];
  const names = present.length > 3 ? [...present.slice(0, 3), "more"] : present;
  if (names.length)
    throw new Error(explain("folder-not-empty", [folder, new Intl.ListFormat("en").format(names)]));

  writeAll(folder, appFiles(basename(folder).normalize()));
}
