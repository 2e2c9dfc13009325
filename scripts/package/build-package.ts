import { createHash } from "node:crypto";
import { existsSync, rmSync, writeFileSync } from "node:fs";
import { isAbsolute, join } from "node:path";
import { build } from "rolldown";
import { findFiles, readText, root, sourceFiles } from "../project.ts";
import { run } from "../run.ts";
import { buildBrowserModules } from "./browser-modules.ts";
import { entries } from "./entries.ts";

/** Written last, so a build that was cut short is never taken for a current one. */
const FINGERPRINT = "dist/.fingerprint";
/** TypeScript runs it by its path in package.json, so it is no entry. */
const CONTENT_MAPPER = "bio/mapper/main";
/** The plugin copies these into a library's build, so they are no entries either. */
const WRAPPERS = ["wrappers/react", "wrappers/preact", "wrappers/vue"];
const OUTPUTS = ["dist/browser", "dist/development", "dist/production", "dist/types"];

function fingerprint(): string {
  const hash = createHash("sha256");
  for (const path of [
    ...sourceFiles(),
    ...findFiles("package*.json", "tsconfig*.json", "scripts/package/*"),
  ]) {
    hash.update(`${path}\0${readText(path)}\0`);
  }
  return hash.digest("hex");
}

/** A package that is only a devDependency would resolve here, and be missing in users' apps. */
function isDependency(id: string, importer: string | undefined): boolean {
  if (!importer || id.startsWith(".") || isAbsolute(id)) return false;
  const { name, dependencies, peerDependencies } = JSON.parse(readText("package.json"));
  const declared = [name, ...Object.keys({ ...dependencies, ...peerDependencies })];
  if (id.includes(":") || declared.some((dependency) => `${id}/`.startsWith(`${dependency}/`))) return true;
  throw new Error(`${importer} imports "${id}", which is not a dependency or a peer in package.json.`);
}

async function bundle(mode: "development" | "production"): Promise<void> {
  await build({
    cwd: root,
    input: [...entries().map(({ module }) => module), CONTENT_MAPPER, ...WRAPPERS]
      .map((module) => `framework/${module}.ts`)
      .filter((file) => existsSync(join(root, file))),
    platform: "neutral",
    external: isDependency,
    transform: { define: { __DEV__: String(mode === "development") } },
    output: {
      dir: join(root, "dist", mode),
      // One file for each source file, so that an app's bundler can drop whole modules.
      preserveModules: true,
      preserveModulesRoot: join(root, "framework"),
      minify: "dce-only",
    },
  });
}

/** Builds dist/, unless it was already built from the same files. */
export async function buildPackage(): Promise<void> {
  const current = fingerprint();
  if (readText(FINGERPRINT) === current && OUTPUTS.every((path) => existsSync(join(root, path)))) return;
  rmSync(join(root, "dist"), { recursive: true, force: true });
  await Promise.all([bundle("development"), bundle("production")]);
  await buildBrowserModules();
  if (!run("tsc --project tsconfig.build.json"))
    throw new Error("The type declarations could not be written.");
  writeFileSync(join(root, FINGERPRINT), current);
}
