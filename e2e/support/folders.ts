import { createHash } from "node:crypto";
import { existsSync, mkdtempSync, renameSync } from "node:fs";
import { join } from "node:path";

/** A new, empty folder outside the checkout. It is removed when the run ends. */
export function temporaryFolder(): string {
  return mkdtempSync(join(process.env.ORIEL_E2E_FOLDER!, "folder "));
}

/** A folder that `fill` fills the first time that its key is asked for in a run, by any worker. */
export async function sharedFolder(
  key: unknown,
  fill: (folder: string) => Promise<unknown>,
): Promise<string> {
  const name = createHash("sha256").update(JSON.stringify(key)).digest("hex").slice(0, 16);
  const folder = join(process.env.ORIEL_E2E_FOLDER!, name);
  if (existsSync(folder)) return folder;

  const draft = temporaryFolder();
  await fill(draft);
  try {
    renameSync(draft, folder);
  } catch (error) {
    // Another worker may have finished the same job first.
    if (!existsSync(folder)) throw error;
  }
  return folder;
}
