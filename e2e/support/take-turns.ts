import { createHash } from "node:crypto";
import { readFileSync, rmSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { setTimeout as delay } from "node:timers/promises";

/** Playwright ends a worker whose test has failed, and that may be in the middle of its turn. */
function isAbandoned(file: string): boolean {
  try {
    return !process.kill(Number(readFileSync(file, "utf8")), 0);
  } catch (error) {
    return (error as NodeJS.ErrnoException).code === "ESRCH";
  }
}

/** Runs `work` while no other worker of this run does work of the same name. */
export async function takeTurns<T>(name: string, work: () => Promise<T>): Promise<T> {
  const file = join(process.env.ORIEL_E2E_FOLDER!, `${createHash("sha256").update(name).digest("hex")}.turn`);
  for (;;) {
    try {
      writeFileSync(file, String(process.pid), { flag: "wx" });
      break;
    } catch (error) {
      if ((error as NodeJS.ErrnoException).code !== "EEXIST") throw error;
      if (isAbandoned(file)) rmSync(file, { force: true });
      await delay(50);
    }
  }
  try {
    return await work();
  } finally {
    rmSync(file, { force: true });
  }
}
