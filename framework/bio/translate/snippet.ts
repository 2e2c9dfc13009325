import type { ESTree } from "vite";
import {
  contains,
  enclosingFunction,
  forEachChild,
  isFunction,
  methodName,
  type Node,
  unwrap,
  wrapped,
} from "../../compiler/analyse/ast.ts";
import { isAssigned } from "../../compiler/analyse/names.ts";
import { Scopes } from "../../compiler/analyse/scopes.ts";
import type { Code, Span } from "../../compiler/code.ts";
import { parse } from "../../compiler/parse.ts";
import { SourceFile } from "../../compiler/source-file.ts";
import { standIn } from "./spans.ts";

/** One `this` that means the instance. */
export interface ThisUse extends Span {
  /** The member that is named after it, and the end of that name. */
  member: { name: string; end: number } | undefined;
  /** Whether it assigns to the member, changes something inside it, or would if that is a `Map` or a `Set`. */
  access: "read" | "write" | "deep write" | "collection call";
  /** Whether it is in a function inside the code, which may run after that has ended. */
  isInCallback: boolean;
}

/** Code that takes the place of a stretch of the source. */
export type Edit = Span & { code: Code };

/** What goes around each form of code, so that it parses by itself. */
const FORMS = {
  expression: ["async () => { (", "\n) }"],
  statements: ["async () => { switch (0) { default: ", "\n} }"],
  cases: ["async () => { switch (0) { ", "\n} }"],
  parameters: ["async () => { (", "\n) => {} }"],
  type: ["async () => { let value: ", "\n}"],
} as const;

const ARRAY_MUTATORS = /^(push|pop|shift|unshift|splice|sort|reverse|fill|copyWithin)$/;
const COLLECTION_MUTATORS = /^(set|add|delete|clear)$/;

const isDeleted = ({ parent }: Node): boolean =>
  parent!.type === "UnaryExpression" && parent!.operator === "delete";

function accessOf(member: Node): ThisUse["access"] {
  const own = wrapped(member);
  let path = own;
  while (path.parent!.type === "MemberExpression" && path.parent!.object === path)
    path = wrapped(path.parent!);
  if (isAssigned(path) || isDeleted(path)) return path === own ? "write" : "deep write";
  const isCalled = path.parent!.type === "CallExpression" && path.parent!.callee === path;
  const method = (path !== own && isCalled && methodName(path)) || "";
  if (ARRAY_MUTATORS.test(method)) return "deep write";
  return COLLECTION_MUTATORS.test(method) ? "collection call" : "read";
}

/** `Object.assign(this, …)` */
function isAssignedInto(node: Node): boolean {
  const call = node.parent!;
  return call.type === "CallExpression" && call.arguments[0] === node && methodName(call.callee) === "assign";
}

/** A piece of the author's code, parsed. */
export class Snippet {
  span: Span;
  /** The statement that holds it. */
  statement: Node;
  /** The names that it uses and does not declare. */
  freeNames: Set<string>;
  private file: SourceFile;
  private shift: number;

  constructor(file: SourceFile, span: Span, form: keyof typeof FORMS) {
    const [before, after] = FORMS[form];
    this.file = file;
    this.span = span;
    this.shift = span.start - before.length;
    const offsetOf = (offset: number): number =>
      Math.min(span.end, Math.max(span.start, offset + this.shift));
    const own = new SourceFile("snippet.tsx", before + this.text + after, { file, offsetOf });
    const program = parse(own);
    this.freeNames = new Scopes(program, own).globals;
    const { expression } = program.body[0] as ESTree.ExpressionStatement;
    const statements = (
      (expression as ESTree.ArrowFunctionExpression).body as ESTree.FunctionBody | undefined
    )?.body;
    // A stray closing bracket can end the wrapping early, and still parse.
    if (program.body.length > 1 || statements?.length !== 1)
      throw file.error(span.start, "syntax", "The brackets in this code do not match.");
    [this.statement] = statements;
  }

  get text(): string {
    return this.file.text.slice(this.span.start, this.span.end);
  }

  get expression(): Node {
    return unwrap((this.statement as ESTree.ExpressionStatement).expression);
  }

  get cases(): ESTree.SwitchCase[] {
    return (this.statement as ESTree.SwitchStatement).cases;
  }

  /** Where a node is in the `.bio` file. */
  spanOf({ start, end }: Span): Span {
    return { start: start + this.shift, end: end + this.shift };
  }

  get awaits(): boolean {
    return contains(
      this.statement,
      (node) => node.type === "AwaitExpression" || ("await" in node && !!node.await),
    );
  }

  /** A `function` or a class has a `this` of its own, unless that function is the whole snippet. */
  thisUses(): ThisUse[] {
    const uses: ThisUse[] = [];
    const whole = this.statement.type === "ExpressionStatement" ? this.expression : undefined;
    const visit = (node: Node): void => {
      const hasOwnThis =
        node.type === "ClassBody" || (isFunction(node) && node.type !== "ArrowFunctionExpression");
      if (hasOwnThis && node !== whole) return;
      if (node.type === "ThisExpression" || (node.type === "JSXIdentifier" && node.name === "this")) {
        const parent = wrapped(node).parent!;
        const isPath = parent.type === "MemberExpression" && parent.object === wrapped(node);
        const name = isPath ? methodName(parent) : undefined;
        const member = name === undefined ? undefined : { name, end: this.spanOf(parent).end };
        const access = isPath ? accessOf(parent) : isAssignedInto(wrapped(node)) ? "write" : "read";
        uses.push({ ...this.spanOf(node), member, access, isInCallback: enclosingFunction(node) !== whole });
      }
      forEachChild(node, visit);
    };
    visit(this.statement);
    return uses;
  }

  /** The author's code, with these edits. */
  print(edits: Edit[]): Code {
    const parts: Code[] = [];
    let copied = this.span.start;
    for (const { start, end, code } of edits.toSorted((a, b) => a.start - b.start || a.end - b.end)) {
      parts.push({ start: copied, end: start }, code);
      copied = end;
    }
    // A line comment at its end must not swallow what follows.
    return [parts, { start: copied, end: this.span.end }, this.text.includes("//") ? "\n" : ""];
  }
}

/** Parentheses that stand for the ends of the code, where TypeScript reports what is wrong with all of it. */
export const parenthesised = ({ start, end }: Span, code: Code): Code => [
  standIn({ start, end: start }, "("),
  code,
  standIn({ start: end, end }, ")"),
];
