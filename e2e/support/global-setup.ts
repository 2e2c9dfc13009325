import { mkdtempSync, realpathSync, rmSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { buildPackage } from "../../scripts/package/build-package.ts";

export default async function setUp(): Promise<() => void> {
  await buildPackage();
  // Outside the checkout, and with a space in its name, as users' folders have.
  const folder = realpathSync(mkdtempSync(join(tmpdir(), "oriel e2e ")));
  process.env.ORIEL_E2E_FOLDER = folder;
  return () => rmSync(folder, { recursive: true, force: true });
}
