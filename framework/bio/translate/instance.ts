import { attributeString } from "../../compiler/analyse/jsx-text.ts";
import { type Code, js, quote, type Span } from "../../compiler/code.ts";
import type { Declaration, Piece, Value } from "../parse/tree.ts";
import { isWritable, type Member, readMembers } from "./members.ts";
import type { Module } from "./module.ts";
import { type Edit, parenthesised, Snippet, type ThisUse } from "./snippet.ts";
import { copy, standIn } from "./spans.ts";

/** What takes the place of a `this`. */
export type Receiver = (use: ThisUse) => Edit;

/** A declaration as TSX. */
export interface Translated {
  declared: Code;
  /** What runs the author's code at once. It goes last in the file, so that the code can use all of it. */
  started: Code;
}

export const receiverNamed =
  (name: string): Receiver =>
  ({ start, end }) => ({ start, end, code: standIn({ start, end }, name, true) });

/** One declaration, and how the code in it reaches its members. */
export class Instance {
  module: Module;
  declaration: Declaration;
  name: string;
  /** What stands for `this`. */
  self: string;
  members = new Map<string, Member>();
  settings = new Map<string, Member>();

  constructor(declaration: Declaration, module: Module) {
    this.module = module;
    this.declaration = declaration;
    this.name = declaration.root.name.text;
    const isShared = declaration.kind === "store" || declaration.kind === "controller";
    this.self = isShared ? `$$${this.name}$this` : "$$this";
    for (const member of readMembers(declaration, module))
      (member.modifier === "config" ? this.settings : this.members).set(member.name.text, member);
  }

  /** `export function Name`, or the like. */
  heading(keyword: string): Code {
    const { isExported, root, start } = this.declaration;
    return [
      standIn({ start, end: root.start }, `${isExported ? "export " : ""}${keyword} `),
      copy(root.name),
    ];
  }

  checkWritable({ member, start }: ThisUse): void {
    const known = member && this.members.get(member.name);
    if (known && !isWritable(known))
      throw this.module.file.error(start, "bio-read-only", member.name, known.modifier);
  }

  /** The author's code, with each `this` turned into a name. */
  print(snippet: Snippet, receiver: Receiver = receiverNamed(this.self), edits: Edit[] = []): Code {
    const uses = snippet.thisUses();
    for (const use of uses)
      if (use.access === "write") this.module.faults.attempt(() => this.checkWritable(use));
    return snippet.print([...edits, ...uses.map(receiver)]);
  }

  parse(span: Span): Snippet {
    if (!this.module.textOf(span).trim())
      throw this.module.file.error(span.start, "syntax", "An expression is missing here.");
    return new Snippet(this.module.file, span, "expression");
  }

  /** An expression that is safe in any place. */
  expression(span: Span, receiver?: Receiver): Code {
    const snippet = this.parse(span);
    const code = this.print(snippet, receiver);
    const isTight = /^(Identifier|Literal|(Member|Call|Array)Expression|TemplateLiteral)$/.test(
      snippet.expression.type,
    );
    // An assertion is looked through, and is not tight itself.
    return isTight && !/\b(as|satisfies)\b/.test(snippet.text) ? code : parenthesised(span, code);
  }

  /** An attribute's value as an expression. */
  value(value: Value, receiver?: Receiver): Code {
    if (value.type === "code") return this.expression(value, receiver);
    const literal = (piece: Span): string => quote(attributeString(`"${this.module.textOf(piece)}"`));
    if (value.pieces.every(({ type }) => type === "text")) return standIn(value, literal(value));
    const part = (piece: Piece): Code =>
      piece.type === "hole"
        ? ["${", this.module.helper("holeText"), "(", this.expression(piece, receiver), ")}"]
        : literal(piece).slice(1, -1).replace(/[`$]/g, "\\$&");
    return js`${standIn(value, "`")}${value.pieces.map(part)}\``;
  }

  /** A setting's value. It is read where there may be no instance. */
  setting(name: string): Code | undefined {
    const member = this.settings.get(name);
    const refuse: Receiver = ({ start }) => {
      throw this.module.file.error(
        start,
        "bio-misplaced",
        "this",
        `in \`@config ${name}\``,
        "It is read before any instance is made: use an import.",
      );
    };
    return member && (member.value ? this.value(member.value, refuse) : standIn(member.name, "true"));
  }
}
