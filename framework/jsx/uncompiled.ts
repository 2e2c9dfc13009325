import { fault } from "../diagnostics/report.ts";

/** Oriel's compiler leaves no JSX behind, so only the output of some other transform calls this. */
export function uncompiled(..._arguments: unknown[]): never {
  throw fault("jsx-needs-vite-plugin");
}
