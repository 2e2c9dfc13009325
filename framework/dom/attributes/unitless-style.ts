import { warn } from "../../diagnostics/report.ts";

const reported = /* @__PURE__ */ new Set<string>();

/** Development only: says once for each property that a bare number was given where a length is needed. */
export function warnIfUnitless(name: string, text: string): void {
  // jsdom has no `CSS`.
  if (!+text || reported.has(name) || !globalThis.CSS) return;
  if (CSS.supports(name, text) || !CSS.supports(name, `${text}px`)) return;
  reported.add(name);
  warn("unitless-style", name, text);
}
