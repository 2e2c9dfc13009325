import { readdirSync } from "node:fs";
import { join } from "node:path";
import { root } from "../../scripts/project.ts";
import { command } from "./command.ts";
import { sharedFolder } from "./folders.ts";

/** The path of the file that `npm pack` makes, packed once in a run. */
export async function tarball(): Promise<string> {
  const folder = await sharedFolder("tarball", (output) =>
    command(root, ["npm", "pack", "--pack-destination", output]),
  );
  return join(folder, readdirSync(folder)[0]!);
}
