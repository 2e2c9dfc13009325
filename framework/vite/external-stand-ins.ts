import type { Plugin } from "vite";
import { type Code, quote, writeOut } from "../compiler/code.ts";
import { parse } from "../compiler/parse.ts";
import { SourceFile } from "../compiler/source-file.ts";
import { keyText } from "./modules.ts";
import type { OrielOptions } from "./plugin.ts";
import { hydrates, targetFor } from "./targets.ts";

/** What an app that hydrates calls when it imports an entry. */
const PREPARATIONS: Record<string, string> = {
  "oriel/element": "hydrateElements",
  "oriel/store": "hydrateStores",
};

/** The names in `oriel/server-internal` that stand for those of `oriel`. */
const SERVER_FORMS: Record<string, string> = { effect: "idleEffect", reactive: "guardedReactive" };

function withPreparations(code: string, imports: string[]): Code {
  const calls = imports.flatMap((id) => (Object.hasOwn(PREPARATIONS, id) ? PREPARATIONS[id] : []));
  return [
    calls.map((name) => `import { ${name} as $${name} } from "oriel/hydrate-internal";\n$${name}();\n`),
    { start: 0, end: code.length },
  ];
}

function withServerForms(code: string, fileName: string): Code {
  const parts: Code[] = [];
  let copied = 0;
  for (const statement of parse(new SourceFile(fileName, code)).body) {
    if (statement.type !== "ImportDeclaration" || statement.source.value !== "oriel") continue;
    const named = statement.specifiers.filter((specifier) => specifier.type === "ImportSpecifier");
    if (named.length < statement.specifiers.length) continue;
    parts.push({ start: copied, end: statement.start });
    for (const { imported, local } of named) {
      const form = SERVER_FORMS[keyText(imported)];
      const from = quote(form ? "oriel/server-internal" : "oriel");
      parts.push(`import { ${form ?? keyText(imported)} as ${local.name} } from ${from};`);
    }
    copied = statement.end;
  }
  return [parts, { start: copied, end: code.length }];
}

/**
 * The stand-ins of `targets.ts`, for a library that leaves Oriel external. No plugin is asked to resolve those
 * imports, and the library may be loaded by a server or a bundler that has no plugin of ours.
 */
export function externalStandInsPlugin(options: OrielOptions): Plugin {
  return {
    name: "oriel:external-stand-ins",
    apply: ({ build }) => !!build?.lib && hydrates(options),
    renderChunk(code, { fileName, imports }, { format }) {
      if (format !== "es" || !imports.some((id) => /^oriel(\/|$)/.test(id))) return undefined;
      const isServer = targetFor(this.environment.config.consumer, options) === "server";
      const changed = isServer ? withServerForms(code, fileName) : withPreparations(code, imports);
      const { text, mappings } = writeOut(changed, code);
      return { code: text, map: { version: 3, sources: [fileName], names: [], mappings } };
    },
  };
}
