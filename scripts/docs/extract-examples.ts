import { posix } from "node:path";

export interface Example {
  /** Its path in the page's own folder. */
  file: string;
  /** Padded from above, so that a line has the number that it has in the page. */
  code: string;
}

const BLOCK = /^( *)(`{3,})(\w*).*\n([^]*?)^ *\2 *$/gm;
const DECLARATIONS = /^( *<!--\s*)((?:declare|interface|type) [^]*?)-->/gm;
const FILE_NAME = /^\s*\/\/ ((?:[\w-][\w.-]*\/)*[\w.-]+\.(?:tsx?|bio))\b/;
const EXTENSIONS: Record<string, string> = { ts: "ts", typescript: "ts", tsx: "tsx", bio: "bio" };

/** Turns a page's ts, tsx and bio blocks into modules, and its `<!-- declare … -->` comments into global scripts. */
export function extractExamples(markdown: string): Example[] {
  const examples: Example[] = [];
  const linesBefore = (offset: number): string => markdown.slice(0, offset).replace(/[^\n]/g, "");

  for (const { 3: language, 4: code, index } of markdown.matchAll(BLOCK)) {
    const extension = EXTENSIONS[language!];
    if (!extension) continue;
    let file = FILE_NAME.exec(code!)?.[1] ?? `block.${extension}`;
    // A page may show a file twice. Each is checked, and imports get the first.
    if (examples.some((example) => example.file === file)) {
      file = posix.join(posix.dirname(file), `${index}-${posix.basename(file)}`);
    }
    examples.push({ file, code: `${linesBefore(index)}\n${code}export {};\n` });
  }

  const prose = markdown.replace(BLOCK, (block) => block.replace(/[^\n]/g, " "));
  for (const { 1: opening, 2: code, index } of prose.matchAll(DECLARATIONS)) {
    examples.push({ file: `${index}-globals.ts`, code: linesBefore(index + opening!.length) + code });
  }
  return examples;
}
