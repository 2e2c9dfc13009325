import { execFile } from "node:child_process";
import { promisify } from "node:util";
import type { TestProject } from "vitest/node";
import { source } from "../aliases.ts";
import type { Pages } from "./server-pass.ts";

declare module "vitest" {
  interface ProvidedContext {
    pages: Pages;
  }
}

export default async function renderPages(project: TestProject): Promise<void> {
  const script = source("test-support/modes/print-pages.ts");
  const { stdout } = await promisify(execFile)(process.execPath, ["--import", "tsx", script], {
    maxBuffer: 2 ** 26,
  });
  project.provide("pages", JSON.parse(stdout) as Pages);
}
