import type { ESTree } from "vite";
import { contains, enclosingFunction, forEachNode, type Node, unwrap } from "../../compiler/analyse/ast.ts";
import { declaredBy, type Name } from "../../compiler/analyse/names.ts";
import { Scopes } from "../../compiler/analyse/scopes.ts";
import { type Code, quote, writeOut } from "../../compiler/code.ts";
import { INSPECTOR } from "../../compiler/emit/inspection.ts";
import { parse } from "../../compiler/parse.ts";
import { SourceFile } from "../../compiler/source-file.ts";

/** The compiler's own names, and those of a `.bio` file's translation. */
const isGenerated = (name: string): boolean => /^(_|\$\$)/.test(name);

/** The function of Oriel's that a call is of. Hot reload hands it to a function of its own, and calls the result. */
function makerOf({ callee }: ESTree.CallExpression, scopes: Scopes): string | undefined {
  const candidates = callee.type === "CallExpression" ? (callee.arguments as Node[]) : [callee];
  return candidates.map((candidate) => scopes.orielImport(candidate)).find(Boolean);
}

/** For each name that a call gives its value, the arguments with which the inspector hears of it. */
function notesOf({ declarations }: ESTree.VariableDeclaration, scopes: Scopes): string[] {
  return declarations.flatMap(({ id, init }) => {
    const call = init && unwrap(init);
    if (call?.type !== "CallExpression") return [];
    const maker = id.type === "Identifier" && makerOf(call, scopes);
    const names = declaredBy(id).filter(({ name }: Name) => !isGenerated(name));
    return names.map(({ name }) => [quote(name), name, ...(maker ? [quote(maker)] : [])].join(", "));
  });
}

/** Whether state may be declared in it: it is a component or a hook, or it calls Oriel. */
function mayMakeState(fn: Node, scopes: Scopes): boolean {
  const isSign = (node: Node): boolean =>
    (node.type === "Identifier" && (node.name === INSPECTOR || /^use\p{Lu}/u.test(node.name))) ||
    !!scopes.orielImport(node);
  return contains(fn, isSign, true);
}

/**
 * Makes a compiled module tell the inspector the names of its state. Which values are state is known only when it
 * runs. `filename` is relative to the root.
 */
export function noteVariables(code: string, filename: string): { text: string; mappings: string } {
  const file = new SourceFile(filename, code);
  const program = parse(file);
  const scopes = new Scopes(program, file);
  const insertions: [offset: number, text: string][] = [];
  const ofModule: string[] = [];

  forEachNode(program, (node) => {
    if (node.type !== "VariableDeclaration") return;
    const notes = notesOf(node, scopes);
    if (!notes.length) return;
    const statement = node.parent!.type === "ExportNamedDeclaration" ? node.parent! : node;
    const fn = enclosingFunction(node);
    if (statement.parent === program) ofModule.push(...notes.map((note) => `[${note}]`));
    else if (fn && node.parent!.type === "BlockStatement" && mayMakeState(fn, scopes))
      insertions.push([node.end, `;${notes.map((note) => ` ${INSPECTOR}.noteLocal(${note});`).join("")}`]);
  });

  let copied = 0;
  const parts: Code[] = [];
  for (const [offset, text] of insertions.sort(([a], [b]) => a - b)) {
    parts.push({ start: copied, end: offset }, text);
    copied = offset;
  }
  parts.push({ start: copied, end: file.text.length });
  parts.push(`\n;${INSPECTOR}.noteModuleState(${quote(filename)}, [${ofModule.join(", ")}]);`);
  return writeOut(parts, file.text);
}
