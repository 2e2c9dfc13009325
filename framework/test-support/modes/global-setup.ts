import { execFile } from "node:child_process";
import { promisify } from "node:util";
import type { TestProject } from "vitest/node";
import { source } from "../aliases.ts";

declare module "vitest" {
  interface ProvidedContext {
    /** JSON of `Pages`. */
    pages: string;
  }
}

export default async function renderPages(project: TestProject): Promise<void> {
  const script = source("test-support/modes/print-pages.ts");
  const { stdout } = await promisify(execFile)(process.execPath, ["--import", "tsx", script], {
    maxBuffer: 2 ** 26,
  });
  // Vitest writes it into a script as it is.
  project.provide("pages", encodeURIComponent(stdout));
}
