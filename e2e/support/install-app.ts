import { cpSync, writeFileSync } from "node:fs";
import { basename, join } from "node:path";
import { pathToFileURL } from "node:url";
import { readText, root } from "../../scripts/project.ts";
import { command } from "./command.ts";
import { temporaryFolder } from "./folders.ts";

/** The URL of a repository that holds the checkout as it is now, committed or not, and nothing built. */
export async function gitUrl(): Promise<string> {
  const folder = temporaryFolder();
  const leftOut = [".git", ".cache", "dist", "node_modules", "test-results"];
  cpSync(root, folder, {
    recursive: true,
    filter: (path) => path === root || !leftOut.includes(basename(path)),
  });
  const git = [
    "git",
    "-c",
    "user.name=Test",
    "-c",
    "user.email=test@example.com",
    "-c",
    "commit.gpgsign=false",
  ];
  for (const step of [["init"], ["add", "."], ["commit", "--quiet", "--message", "Snapshot"]]) {
    await command(folder, [...git, ...step]);
  }
  return `git+${pathToFileURL(folder).href}`;
}

/** Copies an app out of the checkout, installs Oriel into it from `source` as a user would, and returns its folder. */
export async function installApp(app: string, source: string): Promise<string> {
  const folder = temporaryFolder();
  cpSync(join(root, app), folder, { recursive: true });
  writeFileSync(join(folder, "package.json"), JSON.stringify({ private: true, type: "module" }));
  // The versions in the lock file are already in npm's cache.
  const tools = ["vite", "typescript", "@types/node"].map(
    (name) => `${name}@${JSON.parse(readText(`node_modules/${name}/package.json`)).version}`,
  );
  await command(folder, ["npm", "install", "--prefer-offline", "--no-audit", source, ...tools]);
  return folder;
}
