import type { Span } from "../../compiler/code.ts";

/** A name, and where it stands. */
export interface Word extends Span {
  text: string;
}

/** Literal text, or the inside of a `${…}`. */
export interface Piece extends Span {
  type: "text" | "hole";
}

/** The inside of `{…}` or of a flag's `(…)`, or text that may have holes. */
export type Value = (Span & { type: "code" }) | (Span & { type: "text"; pieces: Piece[] });

export interface Attribute extends Span {
  /** As written: `class`, `--click:toggle`, `@private`. That of a spread is `...`. */
  name: Word;
  /** The inside of the brackets after a modifier. */
  annotation?: Span | undefined;
  value: Value | undefined;
}

export interface Element extends Span {
  type: "element";
  name: Word;
  attributes: Attribute[];
  /** A `<script>` with code has one piece of text. */
  children: Markup[];
}

export type Markup = Element | Piece;

export const KINDS = ["app", "async", "component", "controller", "gl", "router", "store"] as const;

export type Kind = (typeof KINDS)[number];

export const isKind = (word: string): word is Kind => (KINDS as readonly string[]).includes(word);

/** `[export] kind <Name …>` */
export interface Declaration extends Span {
  kind: Kind;
  isExported: boolean;
  root: Element;
}

/** What lies between the declarations and outside these spans is TypeScript. */
export interface BioFile {
  declarations: Declaration[];
  /** Each `<!-- -->`. */
  comments: Span[];
  /** The word after each `import` that has a kind. */
  importKinds: Word[];
}
