import { existsSync, readdirSync, readFileSync } from "node:fs";
import { dirname, join } from "node:path";
import { fileURLToPath } from "node:url";
import { gzipSync } from "node:zlib";
import { createTar } from "nanotar";

/** The folder of the Oriel that is running: a checkout, or an installed package. */
export function ownFolder(): string {
  let folder = dirname(fileURLToPath(import.meta.url));
  while (!existsSync(join(folder, "package.json"))) folder = dirname(folder);
  return folder;
}

export const ownManifest = (): { version: string } =>
  JSON.parse(readFileSync(join(ownFolder(), "package.json"), "utf8"));

/** What running the template in a checkout leaves behind. */
const LEFTOVERS = /^(\.|(node_modules|dist|test-results|playwright-report)$)/;

/** The files under a folder, as sorted paths from it with forward slashes. */
export function filesIn(folder: string): string[] {
  return readdirSync(folder, { withFileTypes: true })
    .filter(({ name }) => !LEFTOVERS.test(name))
    .flatMap((entry) =>
      entry.isDirectory()
        ? filesIn(join(folder, entry.name)).map((path) => `${entry.name}/${path}`)
        : entry.name,
    )
    .sort();
}

/** The running Oriel as a package file. `npm pack` would run its build script, whose tools are not installed with it. */
export function packSelf(): Uint8Array {
  const folder = ownFolder();
  const paths = [
    ...["LICENSE", "README.md"].filter((name) => existsSync(join(folder, name))),
    ...["dist", "app-template"].flatMap((part) =>
      filesIn(join(folder, part)).map((path) => `${part}/${path}`),
    ),
  ];
  const files = paths.map((path) => ({ name: `package/${path}`, data: readFileSync(join(folder, path)) }));
  // npm would ask the user to approve the build script.
  const manifest = { ...ownManifest(), scripts: undefined, devDependencies: undefined };
  files.push({ name: "package/package.json", data: Buffer.from(JSON.stringify(manifest, undefined, 2)) });
  // No date or owner, so that the same Oriel always gives the same file.
  return gzipSync(createTar(files, { attrs: { mode: "644", mtime: 0, uid: 0, gid: 0 } }));
}
