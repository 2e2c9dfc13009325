// Compiles and ranks path patterns. Free of the DOM: controllers are matched by it too.
import { fault } from "../diagnostics/report.ts";
import { literalOf, rankOf, segmentsOf } from "./rank.ts";
import { decode, withoutFinalSlash } from "./url-rules.ts";

export type ParamValues = Record<string, string | undefined>;

export interface Pattern {
  rank: string;
  /** Text that every matching path holds. Looking for it spares nearly all calls to URLPattern, which is slow. */
  literals: string[];
  native: URLPattern;
}

let polyfill: typeof URLPattern | undefined;

/** Must have finished before a pattern is compiled. Gives nothing where URLPattern is built in. */
export function loadPatterns(): Promise<unknown> | undefined {
  if (globalThis.URLPattern ?? polyfill) return undefined;
  return import("urlpattern-polyfill/urlpattern").then(
    (module) => (polyfill = module.URLPattern as unknown as typeof URLPattern),
  );
}

/** A pattern as it is matched: `*` is `/*`, and there is no final slash. */
export const normalPattern = (source: string): string => (source === "*" ? "/*" : withoutFinalSlash(source));

export function compilePattern(source: string): Pattern {
  try {
    // `/files/*` takes in `/files/`, and so `/files` too.
    const pathname = normalPattern(source).replace(/\/\*$/, "/*?");
    if (/^[^/{]/.test(pathname)) throw new Error("It must start with a slash");
    const segments = segmentsOf(pathname);
    return {
      rank: rankOf(segments),
      literals: segments.map((segment) => decode(literalOf(segment))).filter(Boolean),
      native: new (polyfill ?? URLPattern)({ pathname }),
    };
  } catch (error) {
    throw fault("bad-pattern", source, (error as Error).message);
  }
}

export interface Match<T> {
  item: T;
  /** Decoded. A param that the path leaves out is absent. */
  params: ParamValues;
}

/** The items whose pattern matches an encoded path, best first. A tie keeps the order of `items`. */
export function matchAll<T extends { pattern: Pattern }>(items: readonly T[], path: string): Match<T>[] {
  const pathname = withoutFinalSlash(path).replace(/%[\da-f]{2}/g, (escape) => escape.toUpperCase());
  const decoded = decode(pathname);
  // The polyfill would take two slashes at the start for a host.
  const input = { pathname: pathname.replace(/^\/\//, "/.//") };
  const matches: Match<T>[] = [];
  for (const item of items) {
    const { literals, native } = item.pattern;
    const found = literals.every((text) => decoded.includes(text)) && native.exec(input);
    if (!found) continue;
    const params: ParamValues = {};
    for (const [name, value] of Object.entries(found.pathname.groups))
      if (value) params[name] = decode(value);
    matches.push({ item, params });
  }
  return matches.sort(
    ({ item: { pattern: a } }, { item: { pattern: b } }) => +(a.rank > b.rank) - +(a.rank < b.rank),
  );
}
