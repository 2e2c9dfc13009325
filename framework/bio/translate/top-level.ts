import type { ESTree } from "vite";
import type { Node } from "../../compiler/analyse/ast.ts";
import { declaredBy } from "../../compiler/analyse/names.ts";
import type { Span } from "../../compiler/code.ts";
import { parse } from "../../compiler/parse.ts";
import { SourceFile } from "../../compiler/source-file.ts";
import type { BioFile, Kind } from "../parse/tree.ts";
import type { Module } from "./module.ts";

/** The stretches of a file that are not TypeScript, in order. */
export const foreignSpans = ({
  declarations,
  comments,
  importKinds,
}: BioFile): (Span | BioFile["declarations"][number])[] =>
  [...declarations, ...comments, ...importKinds].sort((a, b) => a.start - b.start);

/** The file's TypeScript, each piece at its own offset. */
function parseTypeScript(tree: BioFile, { file }: Module): ESTree.Program {
  let text = "";
  for (const span of foreignSpans(tree))
    text +=
      file.text.slice(text.length, span.start) + ("root" in span ? ";" : "").padEnd(span.end - span.start);
  text += file.text.slice(text.length);
  return parse(new SourceFile("top-level.tsx", text, { file, offsetOf: (offset) => offset }));
}

function valuesDeclaredBy(statement: Node): Node[] {
  const node = "declaration" in statement ? statement.declaration : statement;
  if (node?.type === "VariableDeclaration") return node.declarations.flatMap(({ id }) => declaredBy(id));
  if (node?.type === "ImportDeclaration") return node.specifiers.map(({ local }) => local);
  return (node?.type === "FunctionDeclaration" || node?.type === "ClassDeclaration") && node.id
    ? [node.id]
    : [];
}

const exportsDefault = (statement: Node): boolean =>
  statement.type === "ExportDefaultDeclaration" ||
  (statement.type === "ExportNamedDeclaration" &&
    statement.specifiers.some(
      ({ exported }) => exported.type === "Identifier" && exported.name === "default",
    ));

/** Checks the TypeScript between the declarations, and notes each name that the file has. */
export function readTopLevel(tree: BioFile, module: Module): { hasDefaultExport: boolean } {
  const { body } = parseTypeScript(tree, module);
  const kinds = tree.importKinds.values();
  let next = kinds.next().value;
  for (const statement of body) {
    const word = next && next.start < statement.end ? next : undefined;
    if (word) next = kinds.next().value;
    const isBio =
      !!word || (statement.type === "ImportDeclaration" && statement.source.value.endsWith(".bio"));
    for (const id of valuesDeclaredBy(statement))
      module.names.set((id as ESTree.BindingIdentifier).name, {
        kind: word?.text as Kind | undefined,
        isBio,
      });
  }
  for (const { kind, root } of tree.declarations) {
    if (module.names.has(root.name.text))
      throw module.file.error(root.name.start, "bio-twice", root.name.text);
    module.names.set(root.name.text, { kind, isBio: true });
  }
  return { hasDefaultExport: body.some(exportsDefault) };
}
