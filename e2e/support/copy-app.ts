import {
  cpSync,
  existsSync,
  mkdirSync,
  readdirSync,
  readFileSync,
  renameSync,
  symlinkSync,
  writeFileSync,
} from "node:fs";
import { dirname, join } from "node:path";
import { readText, root } from "../../scripts/project.ts";
import { temporaryFolder } from "./folders.ts";

/** The names of the packages that a folder has installed. */
function packagesIn(folder: string): string[] {
  const modules = join(folder, "node_modules");
  if (!existsSync(modules)) return [];
  return readdirSync(modules)
    .filter((name) => !name.startsWith("."))
    .flatMap((name) =>
      name.startsWith("@") ? readdirSync(join(modules, name)).map((inner) => `${name}/${inner}`) : name,
    );
}

function linkPackage(owner: string, name: string, modules: string): void {
  const link = join(modules, name);
  if (existsSync(link)) return;
  mkdirSync(dirname(link), { recursive: true });
  symlinkSync(join(owner, "node_modules", name), link, "junction");
}

/**
 * A copy of an app that a test may edit. It has the built package, the app's own packages and, where
 * it has none of that name, the checkout's. They are links, so nothing is installed.
 */
export function copyApp(app: string): string {
  const source = join(root, app);
  const folder = temporaryFolder();
  const modules = join(folder, "node_modules");
  cpSync(source, folder, { recursive: true, filter: (path) => path !== join(source, "node_modules") });
  if (!existsSync(join(folder, "package.json")))
    writeFileSync(join(folder, "package.json"), JSON.stringify({ private: true, type: "module" }));
  for (const owner of [source, root]) for (const name of packagesIn(owner)) linkPackage(owner, name, modules);
  // The app may have another version of a package that Oriel depends on.
  const { dependencies } = JSON.parse(readText("package.json"));
  for (const name of packagesIn(source))
    if (name in dependencies) linkPackage(root, name, join(modules, "oriel/node_modules"));
  for (const name of ["package.json", "dist"])
    cpSync(join(root, name), join(modules, "oriel", name), { recursive: true });
  return folder;
}

/** Replaces a piece of a file, which must be there. */
export function editFile(folder: string, file: string, from: string, to: string): void {
  const text = readFileSync(join(folder, file), "utf8");
  if (!text.includes(from)) throw new Error(`${file} does not hold "${from}".`);
  // Moved into place, or a server that is reading the file could get the new text at the old length.
  const edited = `${folder}.edited`;
  writeFileSync(
    edited,
    text.replace(from, () => to),
  );
  renameSync(edited, join(folder, file));
}
