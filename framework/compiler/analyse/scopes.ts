import type { ESTree } from "vite";
import type { SourceFile } from "../source-file.ts";
import { forEachChild, type FunctionNode, isFunction, type Node, unwrap } from "./ast.ts";
import { declaredBy, isAssigned, type Name, namesVariable } from "./names.ts";

export interface Binding {
  name: string;
  /** Where it is declared. */
  id: Node;
  kind: "const" | "variable" | "parameter" | "function" | "import";
  /** The function or the initial value, if the name is given one directly. */
  value?: Node | undefined;
  /** For an import: the module, and the name there (`*` for a namespace). */
  from?: { module: string; name: string } | undefined;
  references: Name[];
}

/** Deep enough for any code that people write, and well within the stack that the later phases need. */
export const MAX_DEPTH = 500;

const isBlockScope = (node: Node): boolean =>
  /^(Program|(Block|For|ForIn|ForOf|Switch)Statement|StaticBlock|TSModuleBlock)$/.test(node.type);

const isVarScope = (node: Node): boolean =>
  node.type === "Program" ||
  node.type === "StaticBlock" ||
  (node.type === "BlockStatement" && isFunction(node.parent));

function scopeAround(node: Node, isScope: (node: Node) => boolean): Node {
  let scope = node.parent!;
  while (!isScope(scope)) scope = scope.parent!;
  return scope;
}

function mayChange(node: Node): boolean {
  if (node.type === "Identifier" || node.type === "MemberExpression") return isAssigned(node);
  if (node.type === "JSXAttribute") return node.name.type === "JSXNamespacedName" || node.name.name === "ref";
  return node.type === "CallExpression" || node.type === "UnaryExpression";
}

/** Which declaration each name refers to. Building it also gives each node its `parent`. */
export class Scopes {
  /** For declarations and uses alike. Globals have no entry. */
  bindings = new Map<Node, Binding>();
  /** Every name in the file, so that generated ones can keep clear of them. */
  names = new Set<string>();
  /** The names that are used and not declared. */
  globals = new Set<string>();
  functions: FunctionNode[] = [];
  /** The tags that are paths, such as `<views.list>`, by their last name. */
  memberTags = new Set<string>();
  /** The assignments, calls and attributes that may change a variable or an object. */
  operations: Node[] = [];
  /** What `memoised` functions have found out. */
  facts: Map<object, unknown>[] = [];
  /** Only such a file has components. */
  allowsJsx: boolean;
  /** Whether it is one of Storybook's files. */
  holdsStories: boolean;
  /** The keys of `bindings`, in the order of the source. */
  private inOrder: Node[];
  private declared = new Map<Node, Map<string, Binding>>();

  /** The local names of imports that are known to be components. */
  importedComponents: ReadonlySet<string> | undefined;

  constructor(program: ESTree.Program, file: SourceFile, importedComponents?: ReadonlySet<string>) {
    this.importedComponents = importedComponents;
    this.allowsJsx = !!file.original || /\.([jt]sx|bio)$/.test(file.name);
    this.holdsStories = /\.stories\.[jt]sx$/.test(file.name);
    const uses: Name[] = [];
    const visit = (node: Node, depth: number): void => {
      if (depth > MAX_DEPTH) throw file.error(node.start, "too-deep", MAX_DEPTH);
      if (node.type === "Identifier" || node.type === "JSXIdentifier") {
        this.names.add(node.name);
        if (namesVariable(node)) uses.push(node);
      }
      if (node.type === "JSXMemberExpression") this.memberTags.add(node.property.name);
      if (mayChange(node)) this.operations.push(node);
      this.declareFrom(node);
      forEachChild(node, (child) => {
        (child as { parent: Node }).parent = node;
        visit(child, depth + 1);
      });
    };
    visit(program, 0);

    for (const use of uses) {
      if (this.bindings.has(use)) continue;
      const binding = this.resolve(use.name, use);
      if (binding) this.bindings.set(use, binding);
      else this.globals.add(use.name);
      binding?.references.push(use);
    }
    this.inOrder = [...this.bindings.keys()].sort((a, b) => a.start - b.start);
  }

  /** The name under which an expression was imported from Oriel, if it was. */
  orielImport(expression: Node): string | undefined {
    const node = unwrap(expression);
    const isMember =
      (node.type === "MemberExpression" && !node.computed) || node.type === "JSXMemberExpression";
    const from = this.bindings.get(isMember ? node.object : node)?.from;
    if (!from || !/^oriel(\/|$)/.test(from.module) || isMember !== (from.name === "*")) return undefined;
    return isMember ? (node.property as Name).name : from.name;
  }

  /** The declarations and uses of variables under a node, found by position and with no walk. */
  namesUnder({ start, end }: Node): Node[] {
    const firstAt = (offset: number): number => {
      let [low, high] = [0, this.inOrder.length];
      while (low < high) {
        const middle = (low + high) >> 1;
        if (this.inOrder[middle].start < offset) low = middle + 1;
        else high = middle;
      }
      return low;
    };
    return this.inOrder.slice(firstAt(start), firstAt(end));
  }

  /** The name of a global, if the expression is one. */
  globalName(expression: Node): string | undefined {
    const node = unwrap(expression);
    return node.type === "Identifier" && !this.bindings.has(node) ? node.name : undefined;
  }

  declares(scope: Node, name: string): boolean {
    return !!this.declared.get(scope)?.has(name);
  }

  /** What a name would refer to at a place. */
  resolve(name: string, place: Node): Binding | undefined {
    for (let node = place; node.parent; node = node.parent) {
      if (node.parent.type === "SwitchStatement" && node.parent.discriminant === node) continue;
      const binding = this.declared.get(node.parent)?.get(name);
      if (binding) return binding;
    }
    return undefined;
  }

  private declare(
    scope: Node,
    pattern: Node | null,
    details: Pick<Binding, "kind" | "value" | "from">,
  ): void {
    const names = this.declared.get(scope) ?? new Map<string, Binding>();
    this.declared.set(scope, names);
    for (const id of declaredBy(pattern)) {
      // To declare a `var` again is to assign to it.
      if (details.kind === "variable" && names.get(id.name)?.kind === "variable") continue;
      const value = id === pattern ? details.value : undefined;
      const binding: Binding = {
        name: id.name,
        id,
        kind: details.kind,
        value,
        from: details.from,
        references: [],
      };
      names.set(id.name, binding);
      this.bindings.set(id, binding);
    }
  }

  private declareFrom(node: Node): void {
    if (node.type === "VariableDeclaration") {
      const scope = scopeAround(node, node.kind === "var" ? isVarScope : isBlockScope);
      const kind = node.kind === "var" || node.kind === "let" ? "variable" : "const";
      for (const { id, init } of node.declarations)
        this.declare(scope, id, { kind, value: init ? unwrap(init) : undefined });
    } else if (isFunction(node)) {
      this.functions.push(node);
      this.declare(node.type === "FunctionDeclaration" ? scopeAround(node, isBlockScope) : node, node.id, {
        kind: "function",
        value: node,
      });
      for (const parameter of node.params) this.declare(node, parameter, { kind: "parameter" });
    } else if (node.type === "ClassDeclaration" || node.type === "TSEnumDeclaration") {
      this.declare(scopeAround(node, isBlockScope), node.id, { kind: "const" });
    } else if (node.type === "ClassExpression") {
      this.declare(node, node.id, { kind: "const" });
    } else if (node.type === "CatchClause") {
      this.declare(node, node.param, { kind: "parameter" });
    } else if (node.type === "ImportDeclaration") {
      for (const specifier of node.specifiers) {
        const imported = specifier.type === "ImportSpecifier" ? specifier.imported : undefined;
        const whole = specifier.type === "ImportDefaultSpecifier" ? "default" : "*";
        const name = imported ? (imported.type === "Literal" ? imported.value : imported.name) : whole;
        this.declare(scopeAround(node, isBlockScope), specifier.local, {
          kind: "import",
          from: { module: node.source.value, name },
        });
      }
    }
  }
}
