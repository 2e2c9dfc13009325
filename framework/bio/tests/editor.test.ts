import { readFileSync } from "node:fs";
import { createRequire } from "node:module";
import { runInNewContext } from "node:vm";
import { expect, test, vi } from "vitest";

const require = createRequire(import.meta.url);
const { Registry, INITIAL } = require("vscode-textmate");
const { loadWASM, OnigScanner, OnigString } = require("vscode-oniguruma");
const read = (path) => readFileSync(new URL(`../../../${path}`, import.meta.url), "utf8");

const manifest = JSON.parse(read("editors/vscode/package.json"));
const [{ scopeName, path }] = manifest.contributes.grammars;
const GRAMMARS = {
  [scopeName]: `editors/vscode/${path}`,
  "source.tsx": "node_modules/tm-grammars/grammars/tsx.json",
  "source.css": "node_modules/tm-grammars/grammars/css.json",
  "source.css.scss": "node_modules/tm-grammars/grammars/scss.json",
};
await loadWASM(readFileSync(require.resolve("vscode-oniguruma/release/onig.wasm")));
const grammar = await new Registry({
  onigLib: Promise.resolve({
    createOnigScanner: (one) => new OnigScanner(one),
    createOnigString: (one) => new OnigString(one),
  }),
  loadGrammar: async (name) => (GRAMMARS[name] ? JSON.parse(read(GRAMMARS[name])) : null),
}).loadGrammar(scopeName);

function tokensOf(source) {
  let state = INITIAL;
  return source.split("\n").flatMap((line) => {
    const { tokens, ruleStack } = grammar.tokenizeLine(line, state);
    state = ruleStack;
    return tokens.map(({ startIndex, endIndex, scopes }) => [
      line.slice(startIndex, endIndex).trim(),
      scopes.at(-1),
    ]);
  });
}

test("the grammar names each part of the language, and hands code and styles to their own grammars", () => {
  const tokens = tokensOf(`import store { Basket } from "./basket.bio"
export component <Shelf /* it's > */ @in[number] limit={3} @store:Basket count>
  <style>h2 { color: teal }</style>
  <style lang="scss">$ink: red;</style>
  <img src=/a.png srcset=//b.png --if(a > 1)>
  <Price --click:toggle>it's { \${this.count}</Price>
  <script>
    case "click:toggle": return;
  </script>
</Shelf>`);
  for (const [text, scope] of [
    ["store", "storage.type.kind"],
    ["component", "storage.type.kind"],
    ["Shelf", "entity.name.type"],
    ["@in", "storage.modifier"],
    ["number", "support.type.primitive"],
    ["limit", "entity.other.attribute-name"],
    ["3", "constant.numeric"],
    ["color", "support.type.property-name.css"],
    ["$ink", "variable.scss"],
    ["/a.png", "string.unquoted"],
    ["//b.png", "string.unquoted"],
    ["it's >", "comment.block"],
    ["--if", "keyword.control.flag"],
    [">", "keyword.operator.relational"],
    ["Price", "support.class.component"],
    [":toggle", "entity.name.label"],
    ["it's {", "source.bio"],
    ["this", "variable.language.this"],
    ["case", "keyword.control.switch"],
    ["return", "keyword.control.flow"],
  ])
    expect(tokens).toContainEqual([text, expect.stringContaining(scope)]);
}, 30_000);

test.each([
  "framework/bio/tests/shop.bio",
  "examples/bio/ideas.bio",
  "examples/bio/todos.bio",
  "examples/bio/app.bio",
])(
  "the grammar finds each declaration of %s",
  (file) => {
    const source = `${read(file)}\ngl <Last />`;
    const names = Array.from(source.matchAll(/^(?:export )?(\w+) </gm), ([, kind]) => kind);
    const kinds = tokensOf(source.replace(/^import .*/gm, "")).filter(
      ([, scope]) => scope === "storage.type.kind.bio",
    );
    expect(kinds.map(([text]) => text)).toEqual(names);
  },
  30_000,
);

test("the extension registers .bio files with TypeScript's, if that is there", async () => {
  async function activate(typescript) {
    const [exports, subscriptions] = [{}, []];
    const vscode = { extensions: { getExtension: () => typescript } };
    runInNewContext(read(`editors/vscode/${manifest.main}`), { exports, require: () => vscode });
    await exports.activate({ extension: { id: "oriel.oriel-bio" }, subscriptions });
    return subscriptions;
  }
  const registerContentMappers = vi.fn(() => "registration");
  expect(await activate({ activate: async () => ({ registerContentMappers }) })).toEqual(["registration"]);
  expect(registerContentMappers).toHaveBeenCalledWith("oriel.oriel-bio", [{ extensions: [".bio"] }]);
  expect(await activate(undefined)).toEqual([]);
});
