import { readFileSync } from "node:fs";
import { type Node, unwrap } from "../../compiler/analyse/ast.ts";
import { Scopes } from "../../compiler/analyse/scopes.ts";
import { parse } from "../../compiler/parse.ts";
import { SourceFile } from "../../compiler/source-file.ts";
import { keyText, ownExports } from "../modules.ts";

export interface Source {
  path: string;
  text: string;
  body: Node[];
  scopes: Scopes;
}

/** A node, and the module that it is in. */
export interface Found {
  node: Node;
  source: Source;
}

/** The entries of an object literal. The parent of each value is its property. */
export type Entries = Map<string, Found>;

/** Longer chains of constants and re-exports are cycles. */
const MAX_HOPS = 32;

/** Reads values from source code, without running it: it follows constants, imports and spreads. */
export class Sources {
  private modules = new Map<string, Source>();
  private locate: (specifier: string, importer: string) => Promise<string | undefined>;
  /** Called for an expression whose value only running it would tell. */
  onUnknown: (found: Found) => void;

  constructor(locate: Sources["locate"], onUnknown: Sources["onUnknown"]) {
    this.locate = locate;
    this.onUnknown = onUnknown;
  }

  read(path: string): Source {
    let source = this.modules.get(path);
    if (!source) {
      const file = new SourceFile(path, readFileSync(path, "utf8"));
      const program = parse(file);
      source = { path, text: file.text, body: program.body, scopes: new Scopes(program, file) };
      this.modules.set(path, source);
    }
    return source;
  }

  /** What an expression stands for, as far as names lead. */
  async follow({ node: outer, source }: Found, hops = 0): Promise<Found> {
    const node = unwrap(outer);
    const binding =
      node.type === "Identifier" && hops < MAX_HOPS ? source.scopes.bindings.get(node) : undefined;
    if (binding?.from)
      return (await this.imported(binding.from.module, binding.from.name, source, hops)) ?? { node, source };
    return binding?.value && binding.kind !== "variable"
      ? this.follow({ node: binding.value, source }, hops + 1)
      : { node, source };
  }

  private async imported(
    specifier: string,
    name: string,
    importer: Source,
    hops: number,
  ): Promise<Found | undefined> {
    const path = hops < MAX_HOPS && (await this.locate(specifier, importer.path));
    return path ? this.exported(path, name, hops) : undefined;
  }

  /** What a module exports under a name. */
  async exported(path: string, name: string, hops = 0): Promise<Found | undefined> {
    const source = this.read(path);
    const local = ownExports(source.body).get(name);
    if (local) return this.follow({ node: local, source }, hops + 1);
    for (const statement of source.body) {
      if (statement.type !== "ExportAllDeclaration" && statement.type !== "ExportNamedDeclaration") continue;
      const inner =
        "specifiers" in statement
          ? statement.specifiers.find(({ exported }) => keyText(exported) === name)?.local
          : name;
      if (!inner || !statement.source) continue;
      const found = await this.imported(
        statement.source.value,
        typeof inner === "string" ? inner : keyText(inner),
        source,
        hops + 1,
      );
      if (found) return found;
    }
    return undefined;
  }

  async entries(given: Found | undefined): Promise<Entries> {
    const entries: Entries = new Map();
    if (!given) return entries;
    const { node, source } = await this.follow(given);
    if (node.type !== "ObjectExpression") {
      this.onUnknown(given);
      return entries;
    }
    for (const property of node.properties) {
      if (property.type === "SpreadElement") {
        for (const entry of await this.entries({ node: property.argument, source })) entries.set(...entry);
      } else if (property.computed) {
        this.onUnknown({ node: property.key, source });
      } else {
        entries.set(keyText(property.key), { node: property.value, source });
      }
    }
    return entries;
  }
}
