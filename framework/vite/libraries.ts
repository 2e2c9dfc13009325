import { existsSync, readFileSync } from "node:fs";
import { dirname, join } from "node:path";

type Manifest = Partial<Record<"dependencies" | "devDependencies" | "peerDependencies", object>>;

/** The nearest package.json at this path from a folder or from one above it, as Node would find it. */
function findManifest(folder: string, path: string): Manifest {
  const file = join(folder, path, "package.json");
  if (existsSync(file)) return JSON.parse(readFileSync(file, "utf8").replace(/^\uFEFF/, ""));
  return dirname(folder) === folder ? {} : findManifest(dirname(folder), path);
}

/** The packages that an app depends on and that have Oriel as a peer. */
export function librariesOf(root: string): string[] {
  const { dependencies, devDependencies } = findManifest(root, ".");
  return Object.keys({ ...dependencies, ...devDependencies }).filter(
    (name) => "oriel" in (findManifest(root, join("node_modules", name)).peerDependencies ?? {}),
  );
}
