import fc from "fast-check";
import { URLPattern as Polyfill } from "urlpattern-polyfill/urlpattern";
import { expect, test, vi } from "vitest";
import { loadPatterns } from "../matching/load-urlpattern.ts";
import { compilePattern, matchAll } from "../matching/pattern.ts";
import { plainMatcher } from "../matching/plain-pattern.ts";
import { rankOf, segmentsOf } from "../matching/rank.ts";

await loadPatterns();

const param = fc
  .tuple(
    fc.constantFrom(":p", ":p", ":P_", ":p(\\d+)", ":p(a|ab)", ":p(.+)", ":p(\\w{1,2})", "*"),
    fc.constantFrom("", "", "?", "+", "*"),
  )
  .map((parts) => parts.join(""));
const text = fc.constantFrom("a", "b", "A", "1", "a.b", "@a", "a-b");
const notPlain = fc.constantFrom("é", "a:p", ":p.b", "{a/b}?", ":p([ab]+)", "(a|1)", "a\\:b", ":p(a/b)");
const patternOf = (segment) =>
  fc
    .array(segment, { minLength: 1, maxLength: 4 })
    .map((parts, count = 0) => `/${parts.join("/")}`.replace(/:p_?/gi, (name) => name + count++));
const path = fc
  .array(fc.constantFrom("a", "a", "b", "A", "1", "12", "ab", "a.b", "axb", "@a", "%C3%A9", "a%2Fb"), {
    maxLength: 4,
  })
  .map((parts) => parts.map((part) => `/${part}`).join(""));
const seeded = { seed: 18, numRuns: 300 };

test.each([
  ["the browser's URLPattern", globalThis.URLPattern ?? Polyfill],
  ["the polyfill", Polyfill],
])("a plain pattern gives the groups that %s gives", (_, Reference) => {
  let matched = 0;
  const withEmptySegments = path.map((one) => one.replace(/(?<=.)\/b/g, "/"));
  const paths = fc.array(fc.oneof(path, withEmptySegments), { minLength: 20, maxLength: 20 });
  fc.assert(
    fc.property(patternOf(fc.oneof(text, param, param)), paths, (pattern, pathnames) => {
      const match = plainMatcher(pattern);
      fc.pre(!!match);
      const reference = new Reference({ pathname: pattern });
      for (const pathname of pathnames) {
        const expected = reference.exec({ pathname })?.pathname.groups;
        expect(match(pathname), pathname).toEqual(expected);
        if (expected) matched++;
      }
    }),
    seeded,
  );
  expect(matched).toBeGreaterThan(300);
});

test("a table gives the matches that URLPattern finds one by one, in the order of their ranks", () => {
  const patterns = fc.array(patternOf(fc.oneof(text, text, param, param, notPlain)), {
    minLength: 15,
    maxLength: 15,
  });
  let contested = 0;
  fc.assert(
    fc.property(patterns, fc.array(path, { minLength: 10 }), (sources, paths) => {
      const table = sources.map((source) => {
        const pathname = source.replace(/\/\*$/, "/*?");
        const [reference, rank] = [new Polyfill({ pathname }), rankOf(segmentsOf(pathname))];
        return { source, reference, rank, pattern: compilePattern(source) };
      });
      const ranked = table.toSorted((a, b) => a.rank.localeCompare(b.rank));
      for (const pathname of paths) {
        const expected = ranked.filter(
          ({ source, reference }) =>
            reference.test({ pathname }) ||
            (source.endsWith("}?") && reference.test({ pathname: `${pathname}/` })),
        );
        const found = matchAll(table, pathname).map(({ item }) => item.source);
        expect(found, pathname).toEqual(expected.map(({ source }) => source));
        if (expected.length > 1) contested++;
      }
    }),
    { ...seeded, numRuns: 60 },
  );
  expect(contested).toBeGreaterThan(60);
});

test.each(["/:a(?b)", "/:a(b\\)", "/:a(b{)", "/:a()", "/:1", "/:a/:a?", "/a?", "/:a??"])(
  "%s is refused, as URLPattern refuses it",
  (pathname) => {
    // WebKit's own takes an empty group.
    if (pathname === "/:a()") vi.stubGlobal("URLPattern", Polyfill);
    expect(() => new Polyfill({ pathname })).toThrow();
    expect(() => compilePattern(pathname)).toThrow(/bad-pattern/);
  },
);
