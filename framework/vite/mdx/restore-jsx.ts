// MDX ends by turning its JSX into calls of a JSX runtime. Oriel compiles JSX, so this turns them back.
import type { ESTree } from "vite";
import { forEachChild, type Node } from "../../compiler/analyse/ast.ts";
import { type Code, js, type Span, writeOut } from "../../compiler/code.ts";
import { parse } from "../../compiler/parse.ts";
import type { SourceFile } from "../../compiler/source-file.ts";
import { keyText } from "../modules.ts";

const RUNTIME = /^oriel\/jsx(-dev)?-runtime$/;

const isRuntimeImport = (node: Node): node is ESTree.ImportDeclaration =>
  node.type === "ImportDeclaration" && RUNTIME.test(node.source.value);

const isText = (node: Node): node is ESTree.StringLiteral =>
  node.type === "Literal" && typeof node.value === "string";

/** Such a style is read again from its file, which would have to be TSX. */
const isScopedStyle = (type: Node, { properties }: ESTree.ObjectExpression): boolean =>
  isText(type) &&
  type.value === "style" &&
  properties.some((one) => one.type === "Property" && keyText(one.key) === "scoped");

class Restorer {
  /** What each name that is imported from the runtime stands for, such as `jsxs` or `Fragment`. */
  private imports = new Map<string, string>();

  private file: SourceFile;

  constructor(program: ESTree.Program, file: SourceFile) {
    this.file = file;
    for (const specifier of program.body.filter(isRuntimeImport).flatMap(({ specifiers }) => specifiers)) {
      if (specifier.type === "ImportSpecifier")
        this.imports.set(specifier.local.name, keyText(specifier.imported));
    }
  }

  private importOf(node: Node): string | undefined {
    return node.type === "Identifier" ? this.imports.get(node.name) : undefined;
  }

  private isTag(node: Node): node is ESTree.CallExpression {
    return node.type === "CallExpression" && !!this.importOf(node.callee)?.startsWith("jsx");
  }

  /** The source of a node, with each call in it as JSX. */
  print(node: Node, { start, end }: Span = node): Code {
    if (this.isTag(node)) return this.tag(node);
    const found: Node[] = [];
    const search = (inner: Node): void => {
      if (this.isTag(inner) || isRuntimeImport(inner)) found.push(inner);
      else forEachChild(inner, search);
    };
    search(node);
    found.sort((a, b) => a.start - b.start);
    return [
      ...found.map((inner, index) => [
        { start: found[index - 1]?.end ?? start, end: inner.start },
        this.isTag(inner) ? this.tag(inner) : "",
      ]),
      { start: found.at(-1)?.end ?? start, end },
    ];
  }

  private tag(call: ESTree.CallExpression): Code {
    const [type, props, key] = call.arguments as [Node, ESTree.ObjectExpression, Node?];
    if (isScopedStyle(type, props)) throw this.file.error(call.start, "scoped-style-in-mdx");
    const attributes: Code[] = [];
    let children: Code = "";
    for (const property of props.properties) {
      if (property.type === "SpreadElement") attributes.push(js` {...${this.print(property.argument)}}`);
      else if (keyText(property.key) === "children") children = this.children(property.value);
      else attributes.push(this.attribute(keyText(property.key), property.value));
    }
    // In development the place of a missing key is held by `undefined`.
    const hasKey = key && !(key.type === "Identifier" && key.name === "undefined");
    if (hasKey) attributes.push(this.attribute("key", key));
    const name = this.importOf(type) === "Fragment" ? "" : isText(type) ? type.value : this.print(type);
    return [{ origin: call.start }, js`<${name}${attributes}>${children}</${name}>`];
  }

  private attribute(name: string, value: Node): Code {
    // Literal text is an attribute of a custom element, where an expression is a property.
    const isLiteral = isText(value) && !/[\r\n]/.test(value.value);
    const text = isLiteral && `"${value.value.replaceAll("&", "&amp;").replaceAll('"', "&quot;")}"`;
    return [" ", { origin: value.start }, name, "=", text || js`{${this.print(value)}}`];
  }

  private children(value: Node): Code {
    const isList = value.type === "ArrayExpression" && value.elements.every(isPlainItem);
    const items = isList ? (value.elements as Node[]) : [value];
    return items.map((item) => (this.isTag(item) ? this.tag(item) : js`{${this.print(item)}}`));
  }
}

const isPlainItem = (item: Node | null): boolean => !!item && item.type !== "SpreadElement";

/** The JSX that a module from MDX stands for, and the `mappings` of its source map. */
export function restoreJsx(file: SourceFile): { text: string; mappings: string } {
  const program = parse(file);
  return writeOut(new Restorer(program, file).print(program, { start: 0, end: file.text.length }), file.text);
}
