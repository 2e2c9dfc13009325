import { warn } from "../diagnostics/report.ts";

// Development only. The compiler marks each statement of a run-once body with its place.

/** The statement now running: empty in a body before its first mark, and undefined outside bodies. */
let statement: string | undefined;
const reported = /* @__PURE__ */ new Set<string>();

/** Enters (with "") or leaves a body, and returns the state to put back. */
export function setStatement(place: string | undefined): string | undefined {
  const outer = statement;
  statement = place;
  return outer;
}

export function markStatement(place: string): void {
  if (statement !== undefined) statement = place;
}

/** Called for a read that nothing tracks. */
export function checkBodyRead(): void {
  if (statement && !reported.has(statement)) {
    reported.add(statement);
    warn("stale-read", statement);
  }
}
