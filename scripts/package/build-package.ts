import { createHash } from "node:crypto";
import { existsSync, rmSync, writeFileSync } from "node:fs";
import { isAbsolute, join } from "node:path";
import { build } from "rolldown";
import { findFiles, readText, root, sourceFiles } from "../project.ts";
import { run } from "../run.ts";
import { entries } from "./entries.ts";

/** Written last, so a build that was cut short is never taken for a current one. */
const FINGERPRINT = "dist/.fingerprint";
const OUTPUTS = ["dist/development", "dist/production", "dist/types"];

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

async function bundle(mode: "development" | "production"): Promise<void> {
  await build({
    cwd: root,
    input: entries()
      .map(({ module }) => `framework/${module}.ts`)
      .filter((file) => existsSync(join(root, file))),
    platform: "neutral",
    external: (id) => !id.startsWith(".") && !isAbsolute(id),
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
  if (!run("tsc --project tsconfig.build.json"))
    throw new Error("The type declarations could not be written.");
  writeFileSync(join(root, FINGERPRINT), current);
}
