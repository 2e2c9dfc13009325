import { type Code, js, quote } from "../../compiler/code.ts";
import type { Instance, Translated } from "./instance.ts";
import { declareMembers } from "./own-members.ts";
import { type Case, DEFAULT } from "./script.ts";
import { readSections } from "./sections.ts";
import { standIn } from "./spans.ts";

const CONTROLLER = "oriel/controller";
const HELPERS = "oriel/bio-controller-internal";
const LABEL = /^(GET|POST|PUT|PATCH|DELETE):(\/.*)$/;

/** The export that holds a controller's endpoints, which is the one that a server looks for. */
export const ENDPOINTS_SUFFIX = "$$endpoints";

interface Endpoint extends Case {
  method: string;
  path: string;
}

/** `UserNotes` is served at `/api/user-notes`, and `SSHKeys` at `/api/ssh-keys`. */
const pathName = (name: string): string =>
  name.replace(/(?<=[a-z\d])(?=[A-Z])|(?<=[A-Z])(?=[A-Z][a-z]{2})/g, "-").toLowerCase();

/** The type of the paths that a pattern takes. */
function pathType(pattern: string): string {
  const optional = /^(.*)\/(?::\w+(?:\([^)]*\))?[?*])$/.exec(pattern);
  const text = pattern.replace(/(?::[\p{ID_Continue}$]+(?:\([^)]*\))?|\([^)]*\)|\{[^}]*\}|\*)[?*+]?/gu, "\0");
  const template = quote(text).slice(1, -1).replace(/[`$]/g, "\\$&").replaceAll("\\u0000", "${string}");
  return `\`${template}\`${optional ? ` | ${pathType(optional[1] || "/")}` : ""}`;
}

/** TypeScript takes the first overload that fits, so those with more fixed text come first. */
const fixedLength = ({ path }: Endpoint): number => path.replace(/:\w+|\*/g, "").length;

function clientType(endpoints: Endpoint[], served: string, instance: Instance): Code {
  const type = (name: string): string => instance.module.type(name, HELPERS);
  const overloads = endpoints
    .toSorted((a, b) => fixedLength(b) - fixedLength(a))
    .map(({ label, method, path }) => {
      const result = `ReturnType<(typeof ${served})[${quote(label.text)}]>`;
      return js`${standIn(label, method.toLowerCase())}(path: ${pathType(path)}, input?: ${type("PathInput")}): ${result};\n`;
    });
  return js`{\n${overloads}}`;
}

export function translateController(instance: Instance): Translated {
  const { module, declaration } = instance;
  const { file } = module;
  if (!declaration.isExported) throw file.error(declaration.start, "unexported-controller");
  const { script } = readSections(instance);
  const first = script.take(DEFAULT);
  const endpoints = [...script.cases.values()]
    .filter((one) => one !== first)
    .map((one): Endpoint => {
      const [, method, path] = LABEL.exec(one.label.text) ?? [];
      if (!method)
        throw file.error(
          one.label.start,
          "bio-unsent-case",
          one.label.text,
          'An endpoint is GET, POST, PUT, PATCH or DELETE, and a path: `case "GET:/:id":`.',
        );
      return { ...one, method, path };
    });

  const entries = endpoints.map(({ label, body, method, path }) => {
    const options = method === "GET" ? "" : `{ body: ${module.use("anyBody", HELPERS)} }, `;
    const call = standIn(
      label,
      `${module.use("endpoint", CONTROLLER)}(${quote(method)}, ${quote(path)}, ${options}`,
    );
    return js`${quote(label.text)}: ${call}${script.arrow(body, "ctx")}),\n`;
  });
  const before = instance.setting("before");
  const served = instance.name + ENDPOINTS_SUFFIX;
  const name = standIn(declaration.root.name, quote(pathName(instance.name)));
  const declared = [
    declareMembers(instance),
    js`export const ${served} = ${module.use("controller", CONTROLLER)}(${name}, {\n${entries}}${before ? js`, { before: ${before} }` : ""});\n`,
    js`${instance.heading("const")}: ${clientType(endpoints, served, instance)} = ${module.use("localClient", HELPERS)}(${served}) as never;\n`,
  ];
  return { declared, started: first ? js`await (${script.arrow(first.body, "")})();\n` : "" };
}
