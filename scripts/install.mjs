// node scripts/install.mjs [folder]: installs the dependencies if any is missing or outdated.
// Plain JavaScript, since it runs before any install.
import { spawnSync } from "node:child_process";
import { existsSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { fileURLToPath } from "node:url";

const root = fileURLToPath(new URL("..", import.meta.url));
const project = join(root, process.argv[2] ?? ".");
const readJson = (...path) => JSON.parse(readFileSync(join(...path), "utf8"));

function isInstalled([folder, { version, optional }]) {
  // The lock file lists the native binaries of every platform as optional.
  if (!folder || optional) return true;
  const manifest = join(project, folder, "package.json");
  return existsSync(manifest) && readJson(manifest).version === version;
}

const needed = readJson(root, "package.json").engines.node.replace(">=", "");
if (process.versions.node.localeCompare(needed, "en", { numeric: true }) < 0) {
  console.error(`Oriel needs Node ${needed} or later. This is ${process.versions.node}.`);
  process.exit(1);
}

if (!Object.entries(readJson(project, "package-lock.json").packages).every(isInstalled)) {
  const { status } = spawnSync("npm ci --include=dev --prefer-offline --no-audit --no-fund", {
    cwd: project,
    shell: true,
    stdio: "inherit",
  });
  process.exit(status ?? 1);
}
