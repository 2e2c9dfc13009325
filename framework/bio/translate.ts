import { type Code, writeOut } from "../compiler/code.ts";
import { type Original, SourceFile } from "../compiler/source-file.ts";
import { readFile } from "./parse/read-file.ts";
import type { Declaration } from "./parse/tree.ts";
import { translateComponent } from "./translate/component.ts";
import { translateController } from "./translate/controller.ts";
import { Instance, type Translated } from "./translate/instance.ts";
import { Module, type TranslateOptions } from "./translate/module.ts";
import { defineElement } from "./translate/props.ts";
import { flatten, type Segment, sourceOffset } from "./translate/spans.ts";
import { translateStore } from "./translate/store.ts";
import { foreignSpans, readTopLevel } from "./translate/top-level.ts";

/** A `.bio` file as TSX. Offsets in the source do not count a byte-order mark. */
export interface Translation {
  text: string;
  segments: Segment[];
  original: Original;
  /** The `mappings` of its source map. */
  mappings(): string;
}

/** A controller's file never reaches a browser, so nothing else can be declared there, nor a controller elsewhere. */
function checkPlace({ kind, start }: Declaration, file: SourceFile): void {
  if ((kind === "controller") !== file.name.endsWith(".controller.bio"))
    throw file.error(start, "bio-controller-file");
}

function translateInstance(instance: Instance): Translated {
  if (instance.declaration.kind === "store") return translateStore(instance);
  if (instance.declaration.kind === "controller") return translateController(instance);
  return { declared: translateComponent(instance), started: defineElement(instance) };
}

/** Translates one `.bio` file. Throws a `CompileError` for the faults in it. */
export function translate(source: string, filename: string, options: TranslateOptions = {}): Translation {
  const file = new SourceFile(filename, source);
  const tree = readFile(file);
  const module = new Module(file, options);
  const { hasDefaultExport } = readTopLevel(tree, module);

  const body: Code[] = [];
  const last: Code[] = [];
  let copied = 0;
  for (const span of foreignSpans(tree)) {
    body.push({ start: copied, end: span.start });
    copied = span.end;
    if (!("root" in span)) continue;
    module.faults.attempt(() => {
      checkPlace(span, file);
      const instance = new Instance(span, module);
      const { declared, started } = translateInstance(instance);
      body.push("\n", declared);
      last.push(started);
    });
  }
  module.faults.throwAny();
  body.push({ start: copied, end: file.text.length });

  // A server finds the app as its module's default export.
  const app = tree.declarations.find(({ kind, isExported }) => kind === "app" && isExported);
  last.push(app && !hasDefaultExport ? `export default ${app.root.name.text};\n` : "export {};\n");
  const code = [module.preamble(), body, "\n", last];
  const { text, segments } = flatten(code, file.text);
  return {
    text,
    segments,
    original: { file, offsetOf: (offset) => sourceOffset(segments, offset) },
    mappings: () => writeOut(code, file.text).mappings,
  };
}
