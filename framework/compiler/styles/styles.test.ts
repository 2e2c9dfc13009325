import { expect, test } from "vitest";
import { compile } from "../compile.ts";
import { scopeCss } from "./scope-css.ts";

const scoped = (css) => scopeCss(css, "s").code.replaceAll("[data-s]", "[S]");

test.each([
  ["p {}", "p[S] {}"],
  ["a, b > c {}", "a[S], b[S] > c:where([S]) {}"],
  ["a:hover::before, ::after, p:before {}", "a:hover[S]::before, [S]::after, p[S]:before {}"],
  ['[title="a, b"] .x\\:y {}', '[title="a, b"][S] .x\\:y:where([S]) {}'],
  [":global(.dark) p :global(a > b) {}", ".dark p[S] a > b {}"],
  ["a, :global(b) {}", "a[S], b {}"],
  ["p:global(.x), :global(a, b) {}", "p:is(.x)[S], :is(a, b) {}"],
  [":host(.on) p {}", ":host(.on) p[S] {}"],
  ["a { &:hover {} b {} > i {} }", "a[S] { &:hover {} b:where([S]) {} > i:where([S]) {} }"],
  ["@media (width > 1px) { p {} }", "@media (width > 1px) { p[S] {} }"],
  [
    "p { animation: 1s spin, fade 2s } @keyframes spin { from {} 50% {} }",
    "p[S] { animation: 1s spin-s, fade 2s } @keyframes spin-s { from {} 50% {} }",
  ],
  ["html.dark p, body > a, :root[dir] b {}", "html.dark p[S], body > a[S], :root[dir] b[S] {}"],
  [":where(:global(.a), :global(.b)) p {}", ":where(.a, .b) p[S] {}"],
  [":is(:global(.a), .b) p {}", ":is(.a, .b)[S] p:where([S]) {}"],
  ['@keyframes "a" {} p { animation-name: a }', '@keyframes "a-s" {} p[S] { animation-name: a-s }'],
  [
    "@keyframes a {} p { animation: var(--a, a 1s) }",
    "@keyframes a-s {} p[S] { animation: var(--a, a-s 1s) }",
  ],
  ["@keyframes :global(x) {} p { animation-name: x }", "@keyframes x {} p[S] { animation-name: x }"],
])("%s is scoped", (css, expected) => expect(scoped(css)).toBe(expected));

test.each([
  [":global p {}", "parentheses"],
  [":global() {}", "parentheses"],
  ["a :deep(b) {}", ":global(.inner)"],
  ["a::v-deep b {}", ":global(.inner)"],
])("%s is refused", (css, fix) => expect(() => scoped(css)).toThrow(fix));

const compiled = (source, options) => compile(source, { filename: "src/a.tsx", ...options }).code;

test("a scoped style costs an attribute in the template, and no code", () => {
  const code = compiled("export const A = () => <p><style scoped>{`p { color: red }`}</style>Hi</p>;");
  const [, scope] = /^import "\.\/a\.tsx\.(o-\w+)\.0\.css";$/m.exec(code);
  expect(code.replace(/^import "\..*\n/m, "").replace(`"data-${scope}":""`, "")).toBe(
    compiled("export const A = () => <p>Hi</p>;"),
  );
});

test("a scope outlasts an edit in development, and differs by its style in a build", () => {
  const scopeOf = (css, development) =>
    /o-\w+/.exec(compiled(`const A = () => <p><style scoped>{"${css}"}</style></p>;`, { development }))[0];
  expect(scopeOf("a {}", true)).toBe(scopeOf("b {}", true));
  expect(scopeOf("a {}", false)).not.toBe(scopeOf("b {}", false));
});

test.each([
  ["const A = ({ c }) => <p><style scoped>{`p { color: ${c} }`}</style></p>;", "1:25: [oriel live-style]"],
  ['const A = () => <p><style scoped media="print" /></p>;', "1:34: [oriel live-style]"],
  ["const A = ({ c }) => <p>{c && <style scoped />}</p>;", "1:31: [oriel misplaced-style]"],
  ["const a = <p><style scoped /></p>;", "1:14: [oriel misplaced-style]"],
  ['const A = () => <p><style scoped lang="x" /></p>;', "1:34: [oriel style-language]"],
])("%s is refused", (source, message) => expect(() => compiled(source)).toThrow(message));
