import type { Span } from "../../compiler/code.ts";
import type { SourceFile } from "../../compiler/source-file.ts";
import { Faults } from "../parse/faults.ts";
import type { Kind } from "../parse/tree.ts";

export interface TranslateOptions {
  /** Vite's `envPrefix`. Without it any variable may be named. */
  envPrefixes?: readonly string[] | undefined;
}

/** What a file knows of one of its top-level names. */
export interface TopName {
  kind?: Kind | undefined;
  /** Whether it takes the children that have a `slot` as props, which only a `.bio` component does. */
  isBio: boolean;
}

/** The state of translating one file. Generated names have `$$` at one end. */
export class Module {
  file: SourceFile;
  options: TranslateOptions;
  names = new Map<string, TopName>();
  faults = new Faults();
  private imports = new Map<string, Set<string>>();

  constructor(file: SourceFile, options: TranslateOptions) {
    this.file = file;
    this.options = options;
  }

  textOf({ start, end }: Span): string {
    return this.file.text.slice(start, end);
  }

  /** Imports one of Oriel's exports, and gives its local name. */
  use(name: string, from = "oriel"): string {
    this.imports.set(from, (this.imports.get(from) ?? new Set<string>()).add(name));
    return `$$${name}`;
  }

  helper(name: keyof typeof import("../../bio-internal.ts")): string {
    return this.use(name, "oriel/bio-internal");
  }

  /** Written in place, so that it leaves no import behind. */
  type(name: string, from = "oriel"): string {
    return `import("${from}").${name}`;
  }

  preamble(): string {
    const line = ([from, names]: [string, Set<string>]): string =>
      `import { ${[...names].map((name) => `${name} as $$${name}`).join(", ")} } from "${from}";\n`;
    return [...this.imports].map(line).join("");
  }
}
