import { expect, test } from "vitest";
import { extractExamples } from "./extract-examples.ts";

const page = (...lines) => lines.join("\n");

test("a ts or tsx block becomes a module that keeps its line numbers", () => {
  const markdown = page("# Title", "```sh", "npm test", "```", "- item", "  ```tsx", "  <b />;", "  ```");
  expect(extractExamples(markdown)).toEqual([
    { file: "block.tsx", code: "\n\n\n\n\n\n  <b />;\nexport {};\n" },
  ]);
});

test("a first-line comment names the file, and a repeated name gets a file beside it", () => {
  const block = page("```ts", "// src/todos.ts: the store", "```");
  const [first, second] = extractExamples(page(block, block));
  expect(first.file).toBe("src/todos.ts");
  expect(second.file).toMatch(/^src\/\d+-todos\.ts$/);
});

test("a comment of declarations becomes a script, unless it is only quoted", () => {
  const comment = "<!-- declare const id: string; -->";
  const markdown = page(`Write \`${comment}\`.`, "```html", comment, "```", comment);
  expect(extractExamples(markdown).map(({ code }) => code)).toEqual(["\n\n\n\ndeclare const id: string; "]);
});

test("a block quoted inside a longer fence is left alone", () => {
  expect(extractExamples(page("````md", "```ts", "nonsense", "```", "````"))).toEqual([]);
});
