import type { Span } from "../../compiler/code.ts";
import type { Cursor } from "./cursor.ts";

// Finds where a piece of TSX ends, which a bracket in a string, a comment, a regular expression or JSX text must not
// decide. Oxc parses the piece afterwards.

const CLOSERS: Record<string, string> = { "(": ")", "[": "]", "{": "}" };

const WORD = /[\p{ID_Continue}$]+/uy;
const TRIVIA = /\s+|\/\/.*/y;
const BEFORE_OPERAND = /^(await|case|delete|do|else|in|instanceof|new|of|return|throw|typeof|void|yield)$/;
const BEFORE_CONDITION = /^(if|for|while)$/;
const JSX_START = /<[>\p{ID_Start}$_]/uy;
/** `<T,>` and its kin. A lone `<T>` is told from a tag by what follows: `(value: T) => T`, or `(value: T): T`. */
const TYPE_PARAMETERS =
  /<(?:const\s|[\w$]+\s*(?:,|extends\s|=)|[A-Z]\w*>\((?:(?:[^()]|\([^()]{0,200}\)){0,200}\)\s*=>|\)\s*:|[\w$.]+\??:))/y;

/** Moves past spaces and comments. */
export function skipTrivia(cursor: Cursor): void {
  while (cursor.take(TRIVIA) || cursor.takeComment("/*", "*/"));
}

/** Moves past a string, a template or a regular expression. */
function skipQuoted(cursor: Cursor): void {
  const start = cursor.at;
  const quote = cursor.text[cursor.at++];
  let isInClass = false;
  while (isInClass || !cursor.take(quote)) {
    const sign = cursor.text[cursor.at];
    if (cursor.isAtEnd || (sign === "\n" && quote !== "`")) throw cursor.unclosed(start, quote, quote);
    if (quote === "/" && (sign === "[" || sign === "]")) isInClass = sign === "[";
    const opensHole = quote === "`" && cursor.sees("${");
    if (!cursor.take(/\\(?:\r\n|[^])/y)) cursor.at++;
    if (opensHole) readBracketed(cursor);
  }
}

function skipTypeArguments(cursor: Cursor): void {
  const start = cursor.at++;
  for (let open = 1; open > 0;) {
    if (cursor.isAtEnd) throw cursor.unclosed(start, "<", ">");
    const sign = cursor.take(/=>|[^]/y)!.text;
    if (sign === "<") open++;
    else if (sign === ">") open--;
  }
}

/** Moves past a JSX tag, and gives how it changes the number of open ones. */
function skipJsxTag(cursor: Cursor): number {
  const start = cursor.at++;
  const closes = cursor.sees("/");
  for (;;) {
    skipTrivia(cursor);
    if (cursor.isAtEnd) throw cursor.unclosed(start, "<", ">");
    if (!closes && cursor.take("/>")) return 0;
    if (cursor.take(">")) return closes ? -1 : 1;
    if (cursor.sees("{")) readBracketed(cursor);
    else if (cursor.sees("<")) skipTypeArguments(cursor);
    else if (!cursor.takeComment('"', '"') && !cursor.takeComment("'", "'")) cursor.at++;
  }
}

function skipJsx(cursor: Cursor): void {
  const start = cursor.at;
  for (let open = skipJsxTag(cursor); open > 0;) {
    cursor.take(/[^<{]+/y);
    if (cursor.isAtEnd) throw cursor.unclosed(start, "<", "/>");
    if (cursor.sees("{")) readBracketed(cursor);
    else open += skipJsxTag(cursor);
  }
}

/** Goes through code token by token. What is in brackets counts as one. */
export class Tokens {
  /** Whether `/` would start a regular expression here, and `<` a tag. */
  private expectsOperand = true;
  private last = "";
  private cursor: Cursor;

  constructor(cursor: Cursor) {
    this.cursor = cursor;
  }

  skip(): void {
    const { cursor, last, expectsOperand } = this;
    const sign = cursor.text[cursor.at];
    const word = cursor.take(WORD)?.text;
    this.last = word ?? sign;
    this.expectsOperand = false;
    if (word) {
      this.expectsOperand = last !== "." && BEFORE_OPERAND.test(word);
    } else if (sign in CLOSERS) {
      readBracketed(cursor);
      this.expectsOperand = sign === "{" || BEFORE_CONDITION.test(last);
    } else if ("\"'`".includes(sign) || (sign === "/" && expectsOperand)) {
      skipQuoted(cursor);
    } else if (expectsOperand && cursor.peek(JSX_START) && !cursor.peek(TYPE_PARAMETERS)) {
      skipJsx(cursor);
    } else {
      // These may also follow their operand.
      const keepsState = /^(\+\+|--|!)$/.test(cursor.take(/\+\+|--|<<|[^]/y)!.text);
      this.expectsOperand = expectsOperand || !keepsState;
    }
  }
}

/** Moves from an opening bracket to past its partner, and gives what is between them. */
export function readBracketed(cursor: Cursor): Span {
  const open = cursor.text[cursor.at++];
  const start = cursor.at;
  const tokens = new Tokens(cursor);
  return cursor.nested(() => {
    for (skipTrivia(cursor); !cursor.take(CLOSERS[open]); skipTrivia(cursor)) {
      if (cursor.isAtEnd || cursor.peek(/[)\]}]|<\/\w+>/y))
        throw cursor.unclosed(start - 1, open, CLOSERS[open]);
      tokens.skip();
    }
    return { start, end: cursor.at - 1 };
  });
}
