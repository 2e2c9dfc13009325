import type { CompileError, SourceFile } from "../../compiler/source-file.ts";
import { Cursor } from "./cursor.ts";
import { Faults } from "./faults.ts";
import { listOf, suggest } from "./nearest-name.ts";
import { readElement } from "./read-markup.ts";
import { skipTrivia, Tokens } from "./skip-code.ts";
import { type BioFile, type Declaration, isKind, type Kind, KINDS, type Word } from "./tree.ts";

const NAME = /[\p{ID_Continue}$]+/uy;
const A_KIND = `(?:${KINDS.join("|")})`;
/** An unknown word needs a space after it, which tells it from a call or a type with arguments. */
const DECLARATION = new RegExp(
  `(?:export\\s+)?(?:${A_KIND}\\s*|(?!export\\s)\\w+\\s+)<[\\p{ID_Start}$_]`,
  "uy",
);
/** `export default app <A>` or `async component <A>`, and not an arrow function's `async <T,>`. */
const TWO_WORDS = new RegExp(
  `(?:export\\s+)?(default|${A_KIND})\\s+(${A_KIND})\\s*<(\\p{Lu}\\w*)\\b(?!\\s*(?:,|extends\\s))`,
  "uy",
);
const LINE_WITH_DECLARATION = new RegExp(`^(?:export\\s+)?${A_KIND}\\s*<`, "gm");
const KINDED_IMPORT = /import\s+(?!(?:type|defer|source)\b)\w+\s*(?=\{|\*|\s(?!from\b)[\p{ID_Start}$_])/uy;

function kindOf(word: Word, file: SourceFile): Kind {
  if (isKind(word.text)) return word.text;
  const fix = suggest(word.text, KINDS, `The kinds are ${listOf(KINDS)}.`);
  throw file.error(word.start, "bio-unknown-kind", word.text, fix);
}

function readDeclaration(cursor: Cursor): Declaration {
  const start = cursor.at;
  const isExported = !!cursor.take(/export\s+/y);
  const kind = kindOf(cursor.take(NAME)!, cursor.file);
  cursor.take(/\s+/y);
  const root = readElement(cursor);
  if (!/^\p{Lu}[\p{ID_Continue}$]*$/u.test(root.name.text))
    throw cursor.file.error(root.name.start, "bio-bad-name", root.name.text);
  return { kind, isExported, root, start, end: cursor.at };
}

/** What reading as UTF-8 makes of UTF-16, and of a letter in an older code page. */
function checkEncoding(file: SourceFile): void {
  const offset = file.text.search(/\0|\uFFFD/);
  if (offset >= 0) throw file.error(offset, "not-utf-8");
}

function refuseTwoWords([, first, kind, name]: RegExpExecArray, { file, at }: Cursor): CompileError {
  const fix =
    first === "default"
      ? `Write \`${kind} <${name}>\`, and \`export default ${name};\` after it.`
      : `A declaration has one kind: write \`${first} <${name}>\`.`;
  return file.error(at, "bio-misplaced", first, `before \`${kind}\``, fix);
}

/** Whether a statement can start at `start`, after a token that ends at `end`. */
function isNewStatement({ text }: SourceFile, end: number, start: number): boolean {
  const awaitsValue = /(=>|[=?:&|,])$/.test(text.slice(Math.max(0, end - 2), end));
  return !awaitsValue && /[\r\n]/.test(text.slice(end, start));
}

function readToEnd(cursor: Cursor, tree: BioFile): void {
  const { file } = cursor;
  const tokens = new Tokens(cursor);
  /** The end of the last token, unless that ended a statement. */
  let openEnd: number | undefined;

  for (skipTrivia(cursor); !cursor.isAtEnd; skipTrivia(cursor)) {
    const start = cursor.at;
    const startsStatement = openEnd === undefined || isNewStatement(file, openEnd, start);
    const twoWords = startsStatement && cursor.peek(TWO_WORDS);
    if (twoWords) throw refuseTwoWords(twoWords, cursor);
    openEnd = undefined;
    if (cursor.takeComment("<!--", "-->")) {
      tree.comments.push({ start, end: cursor.at });
    } else if (startsStatement && cursor.peek(DECLARATION)) {
      tree.declarations.push(readDeclaration(cursor));
    } else if (startsStatement && cursor.peek(KINDED_IMPORT)) {
      cursor.take(/import\s+/y);
      const word = cursor.take(NAME)!;
      kindOf(word, file);
      tree.importKinds.push(word);
    } else if (startsStatement && cursor.peek(/(?:export\s+)?<[\p{ID_Start}/]/uy)) {
      throw file.error(start, "bio-stray-tag");
    } else {
      tokens.skip();
      if (file.text[start] !== ";") openEnd = cursor.at;
    }
  }
}

/** Parses a `.bio` file. The code in it is only delimited here. */
export function readFile(file: SourceFile): BioFile {
  checkEncoding(file);
  const tree: BioFile = { declarations: [], comments: [], importKinds: [] };
  const faults = new Faults();
  for (let start: number | undefined = 0; start !== undefined;) {
    const cursor: Cursor = new Cursor(file);
    cursor.at = start;
    const known = faults.found.length;
    faults.attempt(() => readToEnd(cursor, tree));
    const fault = faults.found.at(known);
    if (!fault) break;
    // It goes on with the next declaration, for the faults that this may have.
    LINE_WITH_DECLARATION.lastIndex = Math.max(
      start + 1,
      file.lines.starts[fault.loc.line] ?? file.text.length,
    );
    start = LINE_WITH_DECLARATION.exec(file.text)?.index;
  }
  faults.throwAny();
  return tree;
}
