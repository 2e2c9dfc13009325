import type { ESTree } from "vite";
import { Scopes } from "./analyse/scopes.ts";
import { type Code, writeOut } from "./code.ts";
import { Context, type Target } from "./emit/context.ts";
import { printInside } from "./emit/print.ts";
import { parse } from "./parse.ts";
import { type Original, SourceFile } from "./source-file.ts";
import { importStyles } from "./styles/emit-styles.ts";
import { findStyles, scopeAttributes } from "./styles/find-styles.ts";

export interface CompileOptions {
  /** Its ending decides how it is parsed, and messages show it. */
  filename: string;
  /** Adds the places that development warnings name. */
  development?: boolean;
  /** Adds calls of the inspector, whose import the Vite plugin adds. */
  inspected?: boolean;
  /** The local names of imports that are known to be components. */
  importedComponents?: ReadonlySet<string> | undefined;
  /** By default "browser". */
  target?: Target;
  /** The ids of the scoped styles that this module's shadow roots need. */
  shadowSheets?: readonly string[] | undefined;
  /** What the source was translated from. */
  original?: Original | undefined;
}

export interface Compiled {
  /** Still TypeScript if the source was, but with no JSX. */
  code: string;
  map: { version: 3; sources: string[]; sourcesContent: string[]; names: string[]; mappings: string };
}

/** Where imports may be added: after a hashbang and directives such as "use strict". */
function preambleOffset({ body, hashbang }: ESTree.Program): number {
  return (
    (body.findLast((statement) => "directive" in statement && statement.directive) ?? hashbang)?.end ?? 0
  );
}

/** A fault of the compiler's own is reported like one in the source, at the code that it was working on. */
function emitProgram(program: ESTree.Program, start: number, context: Context): Code {
  try {
    return printInside(program, context, { start, end: context.file.text.length });
  } catch (cause) {
    if (cause instanceof Error && "loc" in cause) throw cause;
    throw Object.assign(context.file.error(context.offset, "compiler-failure", cause), { cause });
  }
}

/** Compiles one module: parse, analyse, emit. Throws a `CompileError` for a fault in the source. */
export function compile(source: string, options: CompileOptions): Compiled {
  const { filename, development = false, target = "browser" } = options;
  const file = new SourceFile(filename, source, options.original);
  const program = parse(file);
  const scopes = new Scopes(program, file, options.importedComponents);
  const context = new Context(file, scopes, development, target);

  context.isInspected = !!options.inspected;
  const styles = findStyles(program, file, scopes, development);
  file.scopeAttributes = scopeAttributes(styles, scopes);
  const styleImports = importStyles(program, styles, options.shadowSheets ?? [], context);

  const start = preambleOffset(program);
  const body = emitProgram(program, start, context);
  const { text, mappings } = writeOut(
    [{ start: 0, end: start }, start ? "\n" : "", context.preamble(), styleImports, body],
    file.text,
  );
  return {
    code: text,
    map: { version: 3, sources: [filename], sourcesContent: [file.text], names: [], mappings },
  };
}
