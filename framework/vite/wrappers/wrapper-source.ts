// The text of a framework's module of wrappers, and of its declarations. Names of our own start with `$`.
import { propertyKey, quote } from "../../compiler/code.ts";
import type { ExportedElement } from "./exported-elements.ts";
import type { Framework } from "./frameworks.ts";

/** Its own name may be `default`, or hide a global such as `Map`. */
const localName = (name: string): string => `$$${name}`;

const exportList = (elements: ExportedElement[]): string =>
  `export { ${elements.map(({ name }) => `${localName(name)} as ${name}`).join(", ")} };`;

/** `runtime` is the code that declares `$wrappers`, and `library` the path of the module that defines the elements. */
export function wrapperModule(
  framework: Framework,
  elements: ExportedElement[],
  library: string,
  runtime: string,
): string {
  const wrappers = elements.map(({ name, tag, props, events }) => {
    const wrapped = JSON.stringify({ name, tag, props, events });
    return `const ${localName(name)} = /* @__PURE__ */ $wrappers.wrap(${framework.runtime}, ${wrapped});`;
  });
  const { directive = [], imports } = framework;
  return [directive, imports, `import ${quote(library)};`, runtime, wrappers, exportList(elements), ""]
    .flat()
    .join("\n");
}

const comment = (text: string | undefined, indent = ""): string[] =>
  text ? [`${indent}/** ${text.replaceAll("\n", `\n${indent} * `)} */`] : [];

function declareWrapper(framework: Framework, wrapped: ExportedElement): string[] {
  const { name, props, events, description, descriptions } = wrapped;
  const element = `InstanceType<typeof $library.${name}>`;
  const details = `NonNullable<typeof $library.${name}.shape>["details"]`;
  const members: [name: string, type: string, description?: string | undefined][] = [];
  for (const prop of Object.keys(props)) {
    const type = `${element}[${quote(prop)}]`;
    members.push([prop, type, descriptions.get(prop)]);
    if (framework.hasModels) members.push([`onUpdate:${prop}`, `((value: ${type}) => void)`]);
  }
  for (const [listener, type] of Object.entries(events)) {
    const event = `CustomEvent<${details}[${quote(type)}]> & { readonly currentTarget: ${element} }`;
    members.push([
      framework.listenerName?.(type) ?? listener,
      `((event: ${event}) => void)`,
      descriptions.get(listener),
    ]);
  }

  const own = members.map(([member]) => quote(member)).join(" | ") || "never";
  const propsType = `${name}Props`;
  return [
    "",
    `export interface ${propsType} extends Omit<${framework.commonProps(element)}, ${own}> {`,
    ...members.flatMap(([member, type, text]) => [
      ...comment(text, "  "),
      `  ${propertyKey(member)}?: ${type} | undefined;`,
    ]),
    "}",
    ...comment(description),
    `declare const ${localName(name)}: ${framework.component(propsType, element)};`,
  ];
}

/** The types come from the library's own declarations, so they can name whatever those can. */
export function wrapperTypes(framework: Framework, elements: ExportedElement[], library: string): string {
  return [
    framework.typeImports,
    `import type * as $library from ${quote(library)};`,
    ...elements.flatMap((element) => declareWrapper(framework, element)),
    "",
    exportList(elements),
    "",
  ].join("\n");
}
