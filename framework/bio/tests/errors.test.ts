import { readFileSync } from "node:fs";
import fc from "fast-check";
import { expect, test } from "vitest";
import { compile } from "../../compiler/compile.ts";
import { mapContent } from "../mapper/map-content.ts";
import { translate } from "../translate.ts";

function compiled(source, filename = "a.bio", options = {}) {
  const { text, original } = translate(source, filename, { envPrefixes: ["VITE_"] });
  return compile(text, { filename, original, ...options }).code;
}

const sample = (name) => readFileSync(new URL(name, import.meta.url), "utf8");

// `§` marks the place that the error names.
test.each([
  ["component <A>\n\t§<p>Hi</A>", "bio-unclosed", "`</p>`"],
  ["component §<A><p/>", "bio-unclosed", "`</A>`"],
  ["component <A><p>§</b></A>", "bio-mismatched-tag", "Write `</p>`"],
  ["component <A><p>$§{a</p></A>", "bio-unclosed", "`}`"],
  ['component <A><p id=§"a></p></A>', "bio-unclosed"],
  ["component <A>§<!-- </A>", "bio-unclosed", "`-->`"],
  ["component <A><a href=§/></A>", "bio-unexpected", "quotes"],
  ["§export <A />", "bio-stray-tag"],
  ["export §componnet <A />", "bio-unknown-kind", "`component`?"],
  ['import §stor { A } from "./a.bio"', "bio-unknown-kind", "`store`?"],
  ["component <§a />", "bio-bad-name"],
  ["component <A §@privat x />", "bio-unknown-modifier", "`@private`?"],
  ["component <A><p §--clik(x) /></A>", "bio-unknown-flag", "`--click`?"],
  ["component <A><p §--for(x in xs) /></A>", "bio-bad-flag", "item of items"],
  ["component <A><p --if(a) />text<p §--else /></A>", "bio-lone-else"],
  ["component <A @in x><p --click(§this.x = 1) /></A>", "bio-read-only"],
  ["component <A @mutable x={1}><script>default: [§this.x] = [2]</script></A>", "bio-read-only"],
  ["component <A @required x><input --bind(§this.x)></A>", "bio-read-only"],
  ["store <A x={[]} @void f={async () => §this.x.push(1)} />", "bio-deep-write"],
  ["store <A x={{}} @void f={async () => { §this.x.y = 1 }} />", "bio-deep-write"],
  ["store <A §@in x />", "bio-misplaced"],
  ["store <A>§<p /></A>", "bio-misplaced"],
  ["router <A>§<p /></A>", "bio-misplaced"],
  ["component <A x={§this.y} y={1} />", "bio-misplaced", "earlier"],
  ["component <A><head><style §lang=scss></style></head></A>", "bio-misplaced", "Sass"],
  ["component <A x §x />", "bio-twice"],
  ["component <A @config §mode=hash />", "bio-bad-member", "`tag`"],
  ["component <A @env §SECRET />", "bio-bad-member", "`VITE_`"],
  ["component <Price /> component <A><§Prise /></A>", "bio-not-imported", "`Price`?"],
  ["app <Shop /> component <A><§Shop /></A>", "app-as-child"],
  ["§export controller <A />", "bio-controller-file"],
  ['component <A><p §--click:sav /><script>case "click:save":</script></A>', "bio-no-case", "`click:save`?"],
  ['component <A><script>case §"mounted": a()</script></A>', "bio-unsent-case", "`mount`?"],
  ["component <A><script> §const a = 1</script></A>", "bio-bad-label"],
  ["component <A><script>§default: await a</script></A>", "bio-misplaced", "`async`"],
  [
    'component <A><p --for(x of y) §--click:a /><script>case "click:a": f(x)</script></A>',
    "bio-loop-variable",
    "ctx.x",
  ],
  ["§export default app <A>x</A>", "bio-misplaced", "`export default A;`"],
  ["§export async component <A>x</A>", "bio-misplaced", "`async <A>`"],
  ['component <A @void §f="go()" />', "bio-bad-member", "`f={…}`"],
  ["component <A><p --for(event of all) §--click(open(event)) /></A>", "bio-bad-flag", "rename"],
  ['component <A><script>§import a from "a"; default: a()</script></A>', "bio-misplaced", "top of the file"],
  ['component <A><script>default: §import a from "a"</script></A>', "bio-misplaced", "top of the file"],
  ["component <A><template>§<script>default: a()</script></template></A>", "bio-misplaced", "root tag"],
  ['component <A>§<script type=module>// Hi\ncase "mount":</script></A>', "bio-misplaced", "no attributes"],
  ["component <A c>§<style>a { color: ${this.c} }</style></A>", "live-style", "var()"],
  ["component <B /> component <A><B><p §slot={x} /></B></A>", "bio-misplaced", "fixed name"],
  ["store <A x={new Set()} @void f={async () => §this.x.add(1)} />", "bio-deep-write"],
  ["async <A x={§await a} />", "bio-misplaced", "in the script"],
  ["component <A><p --for(event of all) §--click(event.open) /></A>", "bio-bad-flag", "rename"],
  ["component <A><p --for(event of all) §--click(a(); b(event)) /></A>", "bio-bad-flag", "rename"],
  ["component <A>日本 ${1 + §* 2}</A>", "syntax"],
  ["component <A>\n<p §className=a /></A>", "react-attribute"],
  ["component <A>caf§\uFFFD</A>", "not-utf-8"],
])("%j is refused at its place", (marked, code, fix = "") => {
  const lines = marked.slice(0, marked.indexOf("§")).split("\n");
  for (const source of [marked, `\uFEFF${marked.replaceAll("\n", "\r\n")}`]) {
    const run = () => compiled(source.replace("§", ""));
    expect(run).toThrow(`a.bio:${lines.length}:${lines.at(-1).length + 1}: [oriel ${code}]`);
    expect(run).toThrow(
      expect.objectContaining({ message: expect.stringContaining(fix), frame: expect.stringContaining("^") }),
    );
  }
});

test.each([
  [
    "members, flags and cases",
    `component <A §@privat x @in y>
      <p §--iff(a) /><p --else />
      <§Missing />
      <b §--click:sav --keydown:save /><i --click:write /><u --click:write />
      <script>case "click:save": case "keydown:save": case "click:write": §this.y = 1</script>
    </A>
    store <B a={[]} @void f={async () => §this.a.pop()} />`,
  ],
  ["tags", "component <A>§<p></A>\ncomponent <B />\nexport component <C><p>§</b></C>"],
])("each fault of a file is told: %s", (_, marked) => {
  const offsets = [...marked.matchAll(/§/g)].map(({ index }, before) => index - before);
  const source = marked.replaceAll("§", "");
  expect(mapContent(source, "a.bio").diagnostics.map(({ start }) => start)).toEqual(offsets);
  expect(() => compiled(source)).toThrow(new RegExp(`^(a\\.bio:.*\\n?){${offsets.length}}$`));
});

test("no more than twenty faults are told", () => {
  expect(
    mapContent("component <A><p>\n".repeat(100).replaceAll("<p>", "</b>"), "a.bio").diagnostics,
  ).toHaveLength(20);
});

test("an app is the default export, unless the file has its own", () => {
  expect(compiled("export app <A />")).toContain("export default A");
  expect(compiled("export app <A />\nconst b = 1; export { b as default }")).not.toContain("export default");
});

test.each([
  ["UserNotes", "user-notes"],
  ["SSHKeys", "ssh-keys"],
  ["URLs", "urls"],
])("the controller %s is served as %s", (name, path) => {
  expect(compiled(`export controller <${name} />`, "a.controller.bio")).toContain(`("${path}", {`);
});

test("a controller's file holds nothing with a view", () => {
  expect(() => compiled("component <A />", "a.controller.bio")).toThrow("[oriel bio-controller-file]");
});

test("a byte-order mark, CRLF and tabs change nothing but spaces", () => {
  const source = sample("shop.bio");
  const bare = (text) => compiled(text).replace(/\s/g, "");
  expect(bare(`\uFEFF${source.replaceAll("\n", "\r\n").replaceAll("  ", "\t")}`)).toBe(bare(source));
  const styled = "component <A><pre>\na\n</pre><style>\npre {}\n</style></A>";
  expect(compiled(styled.replaceAll("\n", "\r\n"))).toBe(compiled(styled));
  expect(compiled('component <Ёж 名前="値">${this.名前} 🦔</Ёж>')).toContain("🦔");
});

test("the places in development warnings are those of the .bio file", () => {
  const code = compiled("component <A>\n\n  <img --await src=a></A>", "a.bio", { development: true });
  expect(code).toContain("<img> at a.bio:3:3");
});

test.each([
  `component <A>${"<i>".repeat(50_000)}</A>`,
  `component <A x={${"[".repeat(50_000)}} />`,
  `component <A x={${"`${".repeat(50_000)}} />`,
  `component <A><i --if(a) />${"<i --else-if(a) />".repeat(600)}</A>`,
  `component <A>${"<i --for(a of b) --if(a)>".repeat(490)}${"</i>".repeat(490)}</A>`,
])("deep nesting is refused (%#)", (source) => expect(() => compiled(source)).toThrow("[oriel too-deep]"));

test("a damaged file compiles, or gives one of our errors with its place", () => {
  const source = sample("shop.bio") + sample("pages.bio");
  const parts = source.split(/\n(?=export [a-z]+ <)/);
  const insert = fc.constantFrom(
    "",
    ..."<>/{}()[]\"'`$@=:\\\n".split(""),
    "${",
    "--",
    "<!--",
    "</",
    "/*",
    "this",
    " --else ",
    "<slot>",
    "case ",
  );
  const damage = fc.array(fc.tuple(fc.nat(), fc.nat(8), insert), { minLength: 1, maxLength: 3 });
  const header = 'import { Basket, Badge, Stepper, Offers } from "./b.bio";\n';
  fc.assert(
    fc.property(fc.constantFrom(...parts), damage, (part, edits) => {
      let text = part;
      for (const [place, length, added] of edits) {
        const at = place % text.length;
        text = text.slice(0, at) + added + text.slice(at + length);
      }
      try {
        compiled(header.replace(new RegExp(`${/<(\w+)/.exec(part)?.[1]}\\b`), "Other") + text);
      } catch (error) {
        expect(error.message).toMatch(/^a\.bio:\d+:\d+: \[oriel (?!compiler-failure)/);
      }
    }),
    { seed: Number(process.env.SEED ?? 1), numRuns: Number(process.env.RUNS ?? 600) },
  );
}, 60_000);

test("the mapper answers an error with a diagnostic, and keeps the file's exports", () => {
  const { text, diagnostics } = mapContent("\uFEFFexport component <A>\r\n<p --iff(a) /></A>", "a.bio");
  expect(diagnostics).toMatchObject([
    { start: 26, length: 5, messageText: expect.stringMatching(/^\[oriel bio-unknown-flag/) },
  ]);
  expect(text).toContain("export declare const A: any");
});

test("the examples in the docs compile", () => {
  const blocks = Array.from(
    sample("../../../docs/bio.md").matchAll(/```bio\n([^]*?)```/g),
    ([, block]) => block,
  );
  expect(blocks).toHaveLength(3);
  for (const block of blocks) compiled(block, block.includes("controller <") ? "a.controller.bio" : "a.bio");
});
