import { existsSync, readFileSync } from "node:fs";
import { dirname, join, resolve } from "node:path";
import { type DefaultTreeAdapterTypes as Tree, parse as parseHtml } from "parse5";
import { contains, unwrap } from "../compiler/analyse/ast.ts";
import { Scopes } from "../compiler/analyse/scopes.ts";
import { parse } from "../compiler/parse.ts";
import { SourceFile } from "../compiler/source-file.ts";
import { explain } from "../diagnostics/explain.ts";
import { decode } from "../router/url-rules.ts";

const ENDINGS = ["", ".tsx", ".ts", ".jsx", ".js", "/index.tsx", "/index.ts"];

function scriptsIn(node: Tree.ParentNode): Tree.Element[] {
  return node.childNodes.flatMap((child) =>
    !("tagName" in child) ? [] : child.tagName === "script" ? [child] : scriptsIn(child),
  );
}

/** The module whose default export this source passes to `boot`. */
function bootedModule(name: string, source: string): string | undefined {
  const file = new SourceFile(name, source);
  const program = parse(file);
  const scopes = new Scopes(program, file);
  let module: string | undefined;
  contains(
    program,
    (node) => {
      if (node.type !== "CallExpression" || scopes.orielImport(node.callee) !== "boot") return false;
      const from = node.arguments[0] && scopes.bindings.get(unwrap(node.arguments[0]))?.from;
      if (from?.name === "default") module = from.module;
      return true;
    },
    true,
  );
  return module;
}

function findFile(path: string): string | undefined {
  const stem = path.replace(/\.js$/, "");
  return ENDINGS.map((ending) => stem + ending).find((file) => /\.[jt]sx?$/.test(file) && existsSync(file));
}

/** The file whose default export is the app: `given`, or else the import that index.html's script boots. */
export function findAppEntry(root: string, given?: string): string {
  const index = join(root, "index.html");
  const candidates = given ? [resolve(root, given)] : [];
  for (const script of given || !existsSync(index) ? [] : scriptsIn(parseHtml(readFileSync(index, "utf8")))) {
    const valueOf = (wanted: string): string | undefined =>
      script.attrs.find(({ name }) => name === wanted)?.value;
    const src = valueOf("src");
    const path = src ? join(root, decode(src.split(/[?#]/)[0])) : index;
    if (valueOf("type") !== "module" || !existsSync(path)) continue;
    const source = src ? readFileSync(path, "utf8") : ((script.childNodes[0] as Tree.TextNode)?.value ?? "");
    const module = bootedModule(path, source);
    if (module) candidates.push(join(module.startsWith("/") ? root : dirname(path), module));
  }
  const found = candidates.map(findFile).find(Boolean);
  if (!found) throw new Error(explain("no-app-entry", [given ?? "the scripts of index.html"]));
  return found;
}
