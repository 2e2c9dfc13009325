import type { ESTree } from "vite";
import { parse } from "../parse.ts";
import { SourceFile } from "../source-file.ts";
import { isFunction, type Node, unwrap } from "./ast.ts";

/** An export of another module. */
export interface Imported {
  module: string;
  name: string;
}

/** What a module's top level says of its names, without looking into any function. */
export interface ModuleOutline {
  /** By local name. */
  imports: Map<string, Imported>;
  /** The exports that are plain functions, and those that come from elsewhere. Others have no entry. */
  exports: Map<string, "function" | Imported>;
}

const nameOf = (node: ESTree.ModuleExportName): string => (node.type === "Literal" ? node.value : node.name);

/** The names that a statement gives to functions for good. */
function functionsIn(node: Node | null): string[] {
  if (node?.type === "FunctionDeclaration") return node.id ? [node.id.name] : [];
  if (node?.type !== "VariableDeclaration" || node.kind !== "const") return [];
  return node.declarations.flatMap(({ id, init }) =>
    id.type === "Identifier" && init && isFunction(unwrap(init)) ? [id.name] : [],
  );
}

export function outlineModule(source: string, filename: string): ModuleOutline {
  const { body } = parse(new SourceFile(filename, source));
  const { imports, exports }: ModuleOutline = { imports: new Map(), exports: new Map() };
  const functions = new Set(
    body.flatMap((node) => functionsIn("declaration" in node ? node.declaration : node)),
  );
  const addLocal = (exported: string, local: string): void => {
    const origin = functions.has(local) ? "function" : imports.get(local);
    if (origin) exports.set(exported, origin);
  };

  for (const node of body) {
    if (node.type !== "ImportDeclaration") continue;
    for (const specifier of node.specifiers) {
      if (specifier.type === "ImportNamespaceSpecifier") continue;
      const name = specifier.type === "ImportSpecifier" ? nameOf(specifier.imported) : "default";
      imports.set(specifier.local.name, { module: node.source.value, name });
    }
  }

  for (const node of body) {
    if (node.type === "ExportDefaultDeclaration") {
      const value = unwrap(node.declaration);
      if (isFunction(value)) exports.set("default", "function");
      else if (value.type === "Identifier") addLocal("default", value.name);
    } else if (node.type === "ExportNamedDeclaration") {
      for (const name of functionsIn(node.declaration)) exports.set(name, "function");
      for (const { local, exported } of node.specifiers) {
        if (node.source) exports.set(nameOf(exported), { module: node.source.value, name: nameOf(local) });
        else addLocal(nameOf(exported), nameOf(local));
      }
    }
  }
  return { imports, exports };
}
