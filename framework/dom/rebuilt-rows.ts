import { warn } from "../diagnostics/report.ts";

/** Development only: says so the first time an expression that is no keyed list throws its rows away. */
export function warnOnRebuild(place: string, read: () => unknown): () => unknown {
  let hadRows = false;
  let warned = false;
  return () => {
    const view = read();
    const hasRows = Array.isArray(view) && view.flat().some((row) => row && typeof row === "object");
    if (hadRows && hasRows && !warned) {
      warned = true;
      warn("rows-rebuilt", place);
    }
    hadRows = hasRows;
    return view;
  };
}
