import { spawnSync } from "node:child_process";
import { mkdirSync, mkdtempSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { dirname, join } from "node:path";
import { beforeAll, expect, test } from "vitest";
import { readText, root } from "../project.ts";

const REGION = 'import { Region } from "./region.ts";';
const INSPECTOR = 'export { stores } from "../inspector/recording/parts.ts";';
const SETTER = 'import { setDomEnvironment } from "../dom/environment.ts"; setDomEnvironment({});';

/** A file in framework/, its code, and the rule that it breaks, if any. */
const CASES = [
  ["router/let-function.ts", "export let f = () => 1; f = () => 2;", "no-reassigned-export"],
  ["router/let-listed.ts", "let f = String; f = String; export { f };", "no-reassigned-export"],
  ["router/assigned-function.ts", "export function f() {} f = () => {};", "no-func-assign"],
  ["router/state.ts", "export let owner = {}; owner = {};"],
  ["router/patched.ts", `${REGION} Region.prototype.show = () => {};`, "no-foreign-prototype"],
  ["router/handed-on.ts", `${REGION} export const { show } = Region.prototype;`, "no-foreign-prototype"],
  ["router/defined.ts", 'Object.defineProperty(Node.prototype, "x", {});', "no-foreign-prototype"],
  ["router/cast.ts", "export function f(Base) { (Base.prototype as any).x = 1; }", "no-foreign-prototype"],
  ["router/own-class.ts", 'export class Own {} Object.defineProperty(Own.prototype, "x", {});'],
  ["router/read.ts", 'export const has = "x" in Node.prototype;'],
  ["router/filled.ts", SETTER, "environments-in-one-place"],
  ["server/filled.ts", SETTER, "environments-in-one-place"],
  ["server/environment.ts", SETTER],
  ["router/there.ts", 'import { back } from "./back.ts"; export const there = () => back;', "no-cycle"],
  ["router/back.ts", 'import { there } from "./there.ts"; export const back = () => there;', "no-cycle"],
  ["router/condition.ts", "export function f(a) { if ((a.b = a.c)) a.d(); }", "no-assignment-as-value"],
  ["router/chained.ts", "export function f(a) { a.b = a.c = 1; }", "no-assignment-as-value"],
  ["router/comma.ts", "export const f = (a) => (a.b(), a.c);", "no-sequences"],
  ["dom/inspecting.ts", INSPECTOR, "no-restricted-imports"],
  ["router/inspecting.ts", INSPECTOR, "no-restricted-imports"],
  ["inspector/recording/value.ts", 'export { cores } from "../../store/core.ts";', "no-restricted-imports"],
  ["inspector/recording/type.ts", 'export type { Core } from "../../store/core.ts";'],
  ["router/plain.ts", "export const f = (a) => { for (a.i = 0; a.i; a.i += 2) a.on(() => (a.b = 1)); };"],
];

let found;

// With the project's own settings, so that a rule which is no longer turned on fails too.
beforeAll(() => {
  const folder = mkdtempSync(join(tmpdir(), "oriel-lint-"));
  const settings = JSON.parse(readText(".oxlintrc.json"));
  settings.jsPlugins = settings.jsPlugins.map((path) => join(root, path));
  settings.options.typeAware = false;
  writeFileSync(join(folder, ".oxlintrc.json"), JSON.stringify(settings));
  for (const [file, code] of CASES) {
    const path = join(folder, "framework", file);
    mkdirSync(dirname(path), { recursive: true });
    writeFileSync(path, code);
  }
  const linter = join(root, "node_modules/oxlint/bin/oxlint");
  const { stdout } = spawnSync(process.execPath, [linter, "--format", "json"], {
    cwd: folder,
    encoding: "utf8",
  });
  found = JSON.parse(stdout).diagnostics;
  return () => rmSync(folder, { recursive: true });
}, 60_000);

test.each(CASES.map(([file, , rule = "no rule"]) => [file, rule]))("%s breaks %s", (file, rule) => {
  const own = found.filter(({ filename }) => filename.replaceAll("\\", "/") === `framework/${file}`);
  const rules = own.map(({ code }) => /\((.*)\)/.exec(code)[1]);
  expect(rules).toEqual(rule === "no rule" ? [] : [rule]);
});
