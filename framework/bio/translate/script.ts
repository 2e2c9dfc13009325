import type { ESTree } from "vite";
import { contains, literalOf, returnsIn } from "../../compiler/analyse/ast.ts";
import { type Code, js, type Span } from "../../compiler/code.ts";
import { Cursor } from "../parse/cursor.ts";
import { skipTrivia } from "../parse/skip-code.ts";
import { suggest } from "../parse/nearest-name.ts";
import type { Element, Word } from "../parse/tree.ts";
import type { Instance, Receiver } from "./instance.ts";
import { type Edit, Snippet } from "./snippet.ts";

export const DEFAULT = "default:";

export interface Case {
  label: Word;
  body: Snippet;
}

/** What runs for a label, without a last `break`. */
function bodyOf({ consequent, end }: ESTree.SwitchCase, script: Snippet): Span {
  const last = consequent.at(-1);
  const statements = last?.type === "BreakStatement" && !last.label ? consequent.slice(0, -1) : consequent;
  return script.spanOf({ start: statements[0]?.start ?? end, end: statements.at(-1)?.end ?? end });
}

/** The cases of a declaration's script, and which of them something sends. */
export class Script {
  cases = new Map<string, Case>();
  private sent = new Set<string>();
  private instance: Instance;

  constructor(element: Element | undefined, instance: Instance) {
    this.instance = instance;
    const [text] = element?.children ?? [];
    if (!text) return;
    const { file } = instance.module;
    const script = this.parse(text);
    let body: Snippet | undefined;
    const found: Case[] = [];
    // From the end, since an empty case shares the next.
    for (const one of script.cases.toReversed()) {
      const name = one.test ? literalOf(one.test)?.value : DEFAULT;
      const place = script.spanOf(one.test ?? { start: one.start, end: one.start + "default".length });
      if (typeof name !== "string") throw file.error(place.start, "bio-bad-label");
      if (one.consequent.length || !body)
        body = new Snippet(file, withComments(bodyOf(one, script), place, file.text), "statements");
      found.push({ label: { ...place, text: name }, body });
    }
    for (const one of found.reverse()) {
      if (this.cases.has(one.label.text)) throw file.error(one.label.start, "bio-twice", one.label.text);
      this.cases.set(one.label.text, one);
    }
  }

  private parse(span: Span): Snippet {
    const { module } = this.instance;
    const cursor = new Cursor(module.file);
    cursor.at = span.start;
    skipTrivia(cursor);
    const refuseImport = (offset: number): Error =>
      module.file.error(offset, "bio-misplaced", "import", "in a script", "Move it to the top of the file.");
    if (cursor.peek(/import\s/y)) throw refuseImport(cursor.at);
    if (cursor.at < span.end && !cursor.peek(/(?:case|default)\b/y))
      throw module.file.error(cursor.at, "bio-bad-label");
    const script = new Snippet(module.file, span, "cases");
    const statements = script.cases.flatMap(({ consequent }) => consequent);
    const imported = statements.find(({ type }) => type === "ImportDeclaration");
    if (imported) throw refuseImport(script.spanOf(imported).start);
    return script;
  }

  /** The case for a label, if there is one. It then counts as sent. */
  take(label: string): Case | undefined {
    this.sent.add(label);
    return this.cases.get(label);
  }

  /** The case that a flag names. */
  require(flag: Word): Case {
    const label = flag.text.slice("--".length);
    const found = this.take(label);
    if (found) return found;
    const fix = suggest(label, this.cases.keys(), `Add \`case "${label}":\` to the script.`);
    throw this.instance.module.file.error(flag.start, "bio-no-case", label, fix);
  }

  checkAllSent(): void {
    const { file, faults } = this.instance.module;
    // What sends a case may be the very thing that has a fault.
    if (faults.found.length) return;
    for (const { label } of this.cases.values()) {
      if (this.sent.has(label.text)) continue;
      const fix = suggest(label.text, this.sent, "Remove it, or add the flag that sends it.");
      throw file.error(label.start, "bio-unsent-case", label.text, fix);
    }
  }

  /** Statements as a block, in which a `break` ends them as it would a case. */
  block(body: Snippet, receiver?: Receiver, edits?: Edit[]): Code {
    const code = this.instance.print(body, receiver, edits);
    const breaks = contains(body.statement, (node) => node.type === "BreakStatement" && !node.label);
    return breaks ? js`{ switch (0) { default: ${code} } }` : js`{ ${code} }`;
  }

  /** Statements as an arrow function. */
  arrow(body: Snippet, parameters: string, receiver?: Receiver): Code {
    return js`${body.awaits ? "async " : ""}(${parameters}) => ${this.block(body, receiver)}`;
  }

  /** Statements to stand in another function, which their `return` must not end. */
  inline(body: Snippet): Code {
    const leave = (statement: ESTree.ReturnStatement): Edit[] => {
      const { start, end } = body.spanOf(statement);
      if (!statement.argument) return [{ start, end, code: "break $$default;" }];
      // As in an async function, work that is returned is waited for.
      return [
        { start, end: start + "return".length, code: "{ await (" },
        { start: body.spanOf(statement.argument).end, end, code: "); break $$default; }" },
      ];
    };
    const edits = returnsIn(body.statement).flatMap(leave);
    return [edits.length ? "$$default: " : "", this.block(body, undefined, edits)];
  }
}

/** Takes in the comments between a label and its first statement, since one may be a directive for TypeScript. */
function withComments(body: Span, label: Span, text: string): Span {
  const colon = /^\s*:/.exec(text.slice(label.end, body.start));
  return colon && body.end > body.start ? { start: label.end + colon[0].length, end: body.end } : body;
}
