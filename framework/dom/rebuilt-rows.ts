import { warn } from "../diagnostics/report.ts";

/** Development only: says so the first time a `.map` that is no keyed list throws its rows away. */
export function warnOnRebuild(place: string, read: () => unknown): () => unknown {
  let hadRows = false;
  let warned = false;
  return () => {
    const view = read();
    if (hadRows && !warned) {
      warned = true;
      warn("rows-rebuilt", place);
    }
    hadRows = Array.isArray(view) && view.flat().some((row) => row && typeof row === "object");
    return view;
  };
}
