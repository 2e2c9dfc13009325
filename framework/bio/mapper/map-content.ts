import type { CompileError } from "../../compiler/source-file.ts";
import { Lines } from "../../compiler/lines.ts";
import type { BioError } from "../parse/faults.ts";
import { translate } from "../translate.ts";

/** The answer to TypeScript's `transform` request. */
export interface MappedContent {
  text: string;
  extension: ".tsx";
  mappings?: number[][];
  diagnostics?: { messageText: string; start: number; length: number; code: number }[];
}

const KINDS = { verbatim: 0, atom: 1, alias: 2 };
/** No hover, rename or completion in text that only stands for the author's. */
const NO_FEATURES = 0;
/** TypeScript wants a number. The message starts with the error's own code. */
const DIAGNOSTIC_CODE = 1;

/** Stands in for a file that has an error, so that the files which import it get none on its account. */
function looseExports(content: string): string {
  const found = content.matchAll(
    /\bexport\s+(?:\w+\s*<|(?:const|let|function|class|type|interface)\s+)([\p{ID_Start}$_][\p{ID_Continue}$]*)/gu,
  );
  const names = new Set(Array.from(found, ([, name]) => name));
  const lines = [...names].map((name) => `export declare const ${name}: any; export type ${name} = any;\n`);
  return `${lines.join("")}export default undefined as any;\n`;
}

/** A `.bio` file for TypeScript. An error is an answer too, since a mapper that fails is soon turned off. */
export function mapContent(content: string, filename: string): MappedContent {
  const mark = content.startsWith("\uFEFF") ? 1 : 0;
  try {
    const { text, segments } = translate(content, filename);
    const mappings = segments.map(({ generated, source, kind }) => [
      generated.start,
      generated.end - generated.start,
      source.start + mark,
      source.end - source.start,
      KINDS[kind],
      ...(kind === "atom" ? [NO_FEATURES] : []),
    ]);
    return { text, extension: ".tsx", mappings };
  } catch (error) {
    const { starts } = new Lines(content.slice(mark));
    const faults: (Error & Partial<CompileError>)[] = (error as Partial<BioError>).faults ?? [error as Error];
    const diagnostics = faults.map(({ message, loc }) => {
      const start = loc ? mark + starts[loc.line - 1] + loc.column : 0;
      const length = /^[@\w-]+|^./su.exec(content.slice(start))?.[0].length ?? 0;
      const messageText = message.slice(Math.max(0, message.indexOf("[oriel ")));
      return { messageText, start, length, code: DIAGNOSTIC_CODE };
    });
    return { text: looseExports(content), extension: ".tsx", diagnostics };
  }
}
