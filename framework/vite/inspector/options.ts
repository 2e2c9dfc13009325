import type { ResolvedConfig } from "vite";
import { explain } from "../../diagnostics/explain.ts";
import { matcher } from "../../sensors/hotkey.ts";

/** The inspector's options. */
export interface InspectorOptions {
  /** The keys that open it, written as for `hotkey`. By default "alt+shift+o". */
  key?: string;
}

export type InspectorOption = boolean | InspectorOptions | undefined;

/** Whether an environment's modules report to the inspector. An app's tests run the code as it is. */
export function isInspected(option: InspectorOption, config: ResolvedConfig, consumer: string): boolean {
  const isTest = config.mode === "test" || !!process.env.VITEST;
  return (
    option !== false && config.command === "serve" && consumer === "client" && !config.isProduction && !isTest
  );
}

/** A key that `hotkey` refuses would stop each of the app's modules, so it stops the server instead. */
export function keyOf(option: InspectorOption): string {
  const { key = "alt+shift+o" } = typeof option === "object" ? option : {};
  try {
    matcher(key);
  } catch {
    throw new Error(explain("bad-hotkey", [key]));
  }
  return key;
}
