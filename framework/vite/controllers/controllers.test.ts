import { describe, expect, test } from "vitest";
import { SourceFile } from "../../compiler/source-file.ts";
import { describeControllers } from "./describe.ts";
import { importedValues } from "./imported-values.ts";

const IMPORT = 'import { controller, endpoint } from "oriel/controller";\n';
const read = (text) => describeControllers(new SourceFile("a.controller.ts", text));
const LIST = '{ list: endpoint("GET", "/", run) }';

describe("reading a controller file", () => {
  test.each([
    ["a", `${IMPORT}export const a = controller("n", ${LIST}), secret = 1;`],
    ["a", `\uFEFF${IMPORT}export const a = controller(\`n\`, ${LIST} as const) satisfies object;\r\n`],
    ["b", `${IMPORT}const a = controller("n", ${LIST}); export { a as b };`],
    ["default", `${IMPORT}export default controller("n", ${LIST});`],
    [
      "a",
      `${IMPORT}const N = "n", list = endpoint("GET", "/", run), all = { list }; export const a = controller(N, all);`,
    ],
    [
      "a",
      'import * as o from "oriel/controller"; export const a = o.controller("n", { "list": o.endpoint("GET", "/", run) });',
    ],
  ])("finds %s in %j", (exported, text) => {
    expect(read(text)).toEqual([
      { exported, name: "n", endpoints: [{ key: "list", method: "GET", path: "/" }] },
    ]);
  });

  test.each([
    ["2:29: [oriel not-literal] A controller's name", `export const a = controller(process.env.N, ${LIST});`],
    [
      "[oriel not-literal] An endpoint's path",
      'export const a = controller("n", { x: endpoint("GET", `/${v}`, run) });',
    ],
    ["[oriel not-literal]", "const x = y, y = x; export const a = controller(x, {});"],
    ["2:36: [oriel not-an-endpoint]", 'export const a = controller("n", { ...shared });'],
    ["[oriel not-an-endpoint]", 'export const a = controller("n", { list: guarded(run) });'],
    ["[oriel bad-controller-name]", 'export const a = controller("../n", {});'],
    ["2:11: [oriel unexported-controller]", `const a = controller("n", ${LIST});`],
  ])("says %s", (message, text) => {
    expect(() => read(IMPORT + text)).toThrow(message);
  });
});

test("only what is used as a value counts as imported", () => {
  const text = `import first, { a, b as c, Shape, schema, type T } from "x"; import * as all from "y";
    export { d, type U } from "z"; export { T };
    let shape: Shape, input: typeof schema = [first, a, c, all.e, all["f"]];`;
  const names = importedValues(new SourceFile("a.ts", text)).map(({ module, name }) => `${module}.${name}`);
  expect(names.sort()).toEqual(["x.a", "x.b", "x.default", "y.e", "y.f", "z.d"]);
});
