import { fingerprint } from "../../hydrate/format/fingerprint.ts";
import type { FunctionNode, Node } from "../analyse/ast.ts";
import type { Binding, Scopes } from "../analyse/scopes.ts";
import { type Code, join, js, quote } from "../code.ts";
import type { SourceFile } from "../source-file.ts";

/** What the code is for: DOM built from nothing, strings of HTML, or DOM that can also adopt that HTML. */
export type Target = "browser" | "server" | "hydrate";

export type Helper =
  keyof typeof import("../../server-internal.ts") | keyof typeof import("../../hydrate-internal.ts");

/** How a name that stays up to date is read. */
export interface Live {
  read: string;
  /** The cell behind it, which can be handed on as a prop as it is. */
  cell?: string;
  /** Whether a handler that has just written its source sees the new value. */
  isFresh?: boolean | undefined;
  /** Whether `read` is a field of a row's item, which a `bind:` can write to. */
  isField?: boolean;
  /** Whether it may be an array of views that a unit keeps. */
  holdsRows?: boolean | undefined;
}

/** The code for a node, decided from further out. An expression's value is constant, unless it `isLive`. */
export interface Replacement {
  emit(): Code;
  isLive?: boolean;
  holdsRows?: boolean;
}

/** The statements that are being emitted, if they run again together. */
export interface UnitScope {
  /** The variable that holds their `ViewKeeper`. */
  keeper: string;
  /** How many views they ask it for. */
  views: number;
  holds(node: Node): boolean;
  declares(variable: Binding): boolean;
  holdsRows(variable: Binding): boolean;
}

/** The list whose row is being emitted. */
export interface RowScope {
  callback: FunctionNode;
  /** The live names as they are outside the row. */
  live: Map<Binding, Live>;
  /** The variable that holds the row. */
  name: string;
  /** The key of every row, if there is one expression for all. */
  key: Node | undefined;
  beforeList: Code[];
  beforeRow: Code[];
  /** For each shared value that the key is compared with, the row's cell that holds the answer. */
  selections: Map<string, string>;
}

/** What depends on where in the source the emitter is. */
export interface Position {
  live: Map<Binding, Live>;
  /** Uses that are read in another way than the rest of their variable's, or as written. */
  laterUses: Map<Node, Live | undefined>;
  /** Under `$once`. */
  once: boolean;
  /** Set while the code runs in an effect of a list's row, and not in a function nested there. */
  row: RowScope | undefined;
  /**
   * Set in a prop, where JSX is not built but described. The descriptions are declared in `hoistTo`, if they
   * can be, so that they keep their identity when the prop is evaluated again.
   */
  prop: { hoistTo: Code[] | undefined } | undefined;
  /** Set in a unit, and not in a function nested there that runs later. */
  unit?: UnitScope | undefined;
  /** The callback of the innermost list, if its rows go by position. */
  positionalRow?: FunctionNode | undefined;
  /** The innermost async function that becomes a generator. */
  resumable?: FunctionNode | undefined;
  /** Set in a function that goes on with an async body's work: the variable that builds JSX as that body's. */
  run?: string | undefined;
  /** In a view that a loop makes by position: the loop's variables, which a handler keeps as it found them. */
  heldByHandlers?: ReadonlySet<Binding> | undefined;
  /** How many functions around this place are compiled both ways. */
  eitherDepth?: number;
  /** Set in the function that finds a row's key, which builds no JSX. */
  forKey?: boolean;
}

/** The state of emitting one module. */
export class Context {
  file: SourceFile;
  scopes: Scopes;
  development: boolean;
  target: Target;
  /** Whether the code reports to the inspector. */
  isInspected = false;
  at: Position = { live: new Map(), laterUses: new Map(), once: false, row: undefined, prop: undefined };
  /** Where the emitter last was, for the report of a failure. */
  offset = 0;
  replacements = new Map<Node, Replacement>();
  /** Tags whose `key` belongs to a list, and so does not rebuild them. */
  rowRoots = new Set<Node>();
  private helpers = new Map<Helper, string>();
  private templates = new Map<string, string>();
  private counts = new Map<string, number>();

  constructor(file: SourceFile, scopes: Scopes, development: boolean, target: Target) {
    this.file = file;
    this.scopes = scopes;
    this.development = development;
    this.target = target;
  }

  /** Emits something at a changed position. */
  with<T>(changes: Partial<Position>, emit: () => T): T {
    const outer = this.at;
    this.at = { ...outer, ...changes };
    const result = emit();
    this.at = outer;
    return result;
  }

  /** Emits something with the code of some nodes decided. */
  replacing<T>(replaced: Map<Node, Replacement>, emit: () => T): T {
    const outer = this.replacements;
    if (replaced.size) this.replacements = new Map([...outer, ...replaced]);
    const result = emit();
    this.replacements = outer;
    return result;
  }

  /** Emits something whose source may be emitted again, in another way. */
  isolated<T>(emit: () => T): T {
    const outer = this.rowRoots;
    this.rowRoots = new Set(outer);
    const result = emit();
    this.rowRoots = outer;
    return result;
  }

  liveOf(node: Node): Live | undefined {
    if (this.at.laterUses.has(node)) return this.at.laterUses.get(node);
    const binding = this.scopes.bindings.get(node);
    return binding && this.at.live.get(binding);
  }

  /** A name that nothing else in the module has. */
  fresh(hint: string): string {
    const base = `_${hint.replace(/\W|\d+$/g, "")}`;
    for (let count = this.counts.get(base) ?? 0; ; count++) {
      const name = count ? `${base}${count + 1}` : base;
      if (this.scopes.names.has(name)) continue;
      this.counts.set(base, count + 1);
      this.scopes.names.add(name);
      return name;
    }
  }

  /** Adds `const name = value` to `statements`, and gives the name. */
  declare(statements: Code[], hint: string, value: Code): string {
    const name = this.fresh(hint);
    statements.push(js`const ${name} = ${value};`);
    return name;
  }

  /** The name that a helper is imported under. */
  helper(helper: Helper): string {
    if (!this.helpers.has(helper)) this.helpers.set(helper, this.fresh(helper));
    return this.helpers.get(helper)!;
  }

  call(helper: Helper, ...args: (Code | undefined)[]): Code {
    const name = this.helper(helper);
    while (args.length && args.at(-1) === undefined) args.pop();
    return js`${name}(${join(
      args.map((arg) => arg ?? "undefined"),
      ", ",
    )})`;
  }

  /** Where a node is, for a development message. */
  place(node: Node, what = ""): string | undefined {
    return this.development ? quote(`${what && `${what} at `}${this.file.place(node.start)}`) : undefined;
  }

  /** The name by which a server and a hydrating browser know the same piece of source. */
  site({ start, end }: Node): string | undefined {
    if (this.target === "browser") return undefined;
    return quote(fingerprint(this.file.name + this.file.text.slice(start, end)).slice(-6));
  }

  /** The name of a module-level template, shared by all JSX of the same shape. */
  template(helper: Helper, ...args: unknown[]): string {
    const call = `${this.helper(helper)}(${args.map((arg) => JSON.stringify(arg)).join(", ")})`;
    if (!this.templates.has(call)) this.templates.set(call, this.fresh("clone"));
    return this.templates.get(call)!;
  }

  /** The imports and templates that the emitted code needs. */
  preamble(): string {
    const first = this.target === "server" && this.helpers.size ? `${this.helper("prepareServer")}()` : "";
    const module = this.target === "browser" ? "internal" : `${this.target}-internal`;
    const imports = [...this.helpers].map(([helper, name]) => `${helper} as ${name}`).join(", ");
    const templates = [...this.templates].map(([call, name]) => `const ${name} = /* @__PURE__ */ ${call};\n`);
    return (
      (imports && `import { ${imports} } from "oriel/${module}";${first && ` ${first};`}\n`) +
      templates.join("")
    );
  }
}
