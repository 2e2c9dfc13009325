import type { ClassField, CustomElementDeclaration, Event as ManifestEvent } from "custom-elements-manifest";
import type { ESTree } from "vite";
import {
  forEachChild,
  isFunction,
  literalOf,
  type Node,
  unwrap,
  wrapped,
} from "../../compiler/analyse/ast.ts";
import type { Name } from "../../compiler/analyse/names.ts";
import { attributeName, FORM_PROPS, normaliseProp } from "../../element/prop-rules.ts";
import type { WrappedProp } from "../../wrappers/link.ts";
import { docComment } from "./doc-comment.ts";
import type { Entries, Found, Sources } from "./sources.ts";

/** The type of a prop that is a string, a number or a boolean, however it is narrowed. JSON leaves a symbol out. */
export const PRIMITIVE: unique symbol = Symbol();

export type Field = ClassField & {
  attribute?: string | undefined;
  reflects?: boolean | undefined;
  [PRIMITIVE]?: WrappedProp["type"];
};
type Named = { name: string; description?: string | undefined };

const TYPE_NAMES = new Map([
  ["String", "string"],
  ["Number", "number"],
  ["Boolean", "boolean"],
  ["Array", "unknown[]"],
  ["Object", "object"],
]);

export const isElementCall = ({ node, source }: Found): boolean =>
  node.type === "CallExpression" && source.scopes.orielImport(node.callee) === "element";

const textOf = ({ node, source }: Found): string => source.text.slice(node.start, node.end);
const describedAs = (entry: Found): string | undefined =>
  docComment({ ...entry, node: entry.node.parent! }).description;
const lastOfEach = <T extends Named>(items: T[]): T[] => [
  ...new Map(items.map((item) => [item.name, item])).values(),
];

const primitiveOf = (name = ""): WrappedProp["type"] =>
  (["string", "number", "boolean"] as const).find((type) => type === TYPE_NAMES.get(name));

function typeText(type: Found | undefined): string {
  if (!type) return "unknown";
  const narrowed =
    type.node.type === "TSAsExpression" &&
    (type.node.typeAnnotation as ESTree.TSTypeReference).typeArguments?.params[0];
  if (narrowed) return textOf({ ...type, node: narrowed });
  return TYPE_NAMES.get(textOf(type)) ?? textOf(type);
}

/** The names that literal attributes give in a view: `slot` for those of its slots, and `part`. */
function namesIn(view: Node): Record<"slot" | "part", Named[]> {
  const names = { slot: [] as Named[], part: [] as Named[] };
  function visit(node: Node): void {
    if (node.type === "JSXOpeningElement") {
      const given = (name: string): ESTree.JSXAttribute | undefined =>
        node.attributes.find(
          (one): one is ESTree.JSXAttribute => one.type === "JSXAttribute" && one.name.name === name,
        );
      const text = (name: string): string | undefined =>
        (given(name)?.value as ESTree.StringLiteral | undefined)?.value;
      const slot = given("name") ? text("name") : "";
      if ((node.name as Name).name === "slot" && slot !== undefined) names.slot.push({ name: slot });
      for (const name of text("part")?.match(/\S+/g) ?? []) names.part.push({ name });
    }
    forEachChild(node, visit);
  }
  visit(view);
  return names;
}

async function literal(found: Found | undefined, sources: Sources): Promise<unknown> {
  if (!found) return undefined;
  const known = literalOf((await sources.follow(found)).node);
  if (!known) sources.onUnknown(found);
  return known?.value;
}

async function describeProp(name: string, entry: Found, sources: Sources): Promise<[Field, ManifestEvent[]]> {
  const isObject = async (found: Found): Promise<boolean> =>
    (await sources.follow(found)).node.type === "ObjectExpression";
  const spec: Entries = (await isObject(entry)) ? await sources.entries(entry) : new Map([["type", entry]]);
  const [type, values, value, event] = ["type", "values", "value", "event"].map((key) => spec.get(key));

  const list = values && (await sources.follow(values));
  const union =
    list?.node.type === "ArrayExpression" &&
    list.node.elements.map((node) => textOf({ ...list, node: node! }));
  const text = union ? union.join(" | ") : typeText(type);
  const attr = (await literal(spec.get("attr"), sources)) ?? attributeName(name);
  const made =
    value && isFunction(value.node) && value.node.expression
      ? { ...value, node: unwrap(value.node.body!) }
      : value;
  const implied = text === "boolean" ? "false" : undefined;
  const field: Field = {
    kind: "field",
    name,
    description: describedAs(entry),
    type: { text },
    default: made ? textOf(made) : implied,
    attribute: (attr as string) || undefined,
    reflects: !!(await literal(spec.get("reflect"), sources)) || undefined,
    [PRIMITIVE]: type && primitiveOf((unwrap(type.node) as Name).name),
  };
  const eventName = await literal(
    event && (await isObject(event)) ? (await sources.entries(event)).get("type") : event,
    sources,
  );
  const description = `Sent when \`${name}\` changes.`;
  return [
    field,
    eventName ? [{ name: eventName as string, description, type: { text: `CustomEvent<${text}>` } }] : [],
  ];
}

function formFields(): Field[] {
  return Object.entries(FORM_PROPS).map(([name, spec]) => {
    const { type, attr, reflect } = normaliseProp(name, spec);
    return {
      kind: "field",
      name,
      type: { text: TYPE_NAMES.get(type!.name)! },
      attribute: attr as string,
      reflects: reflect,
      [PRIMITIVE]: primitiveOf(type!.name),
    };
  });
}

/** The statement that a call is the value of. Its doc comment describes the element. */
function statementOf(call: Node): Node {
  let node = call;
  while (!/^(Program|BlockStatement)$/.test(node.parent!.type)) node = node.parent!;
  return node;
}

/** Describes one call of `element`, with all that it inherits. */
export async function describeElement(call: Found, sources: Sources): Promise<CustomElementDeclaration> {
  const { source } = call;
  const [first, view] = (call.node as ESTree.CallExpression).arguments;
  const options = await sources.entries({ node: first, source });
  const written = options.get("base");
  const found = written && (await sources.follow(written));
  const base = found && isElementCall(found) ? await describeElement(found, sources) : undefined;

  const members = [
    ...((await literal(options.get("form"), sources)) ? formFields() : []),
    ...((base?.members ?? []) as Field[]),
  ];
  const events = [...(base?.events ?? [])];
  for (const [name, entry] of await sources.entries(options.get("props"))) {
    const [field, sent] = await describeProp(name, entry, sources);
    members.push(field);
    events.push(...sent);
  }
  for (const [name, entry] of await sources.entries(options.get("methods")))
    members.push({
      kind: "field",
      name,
      readonly: true,
      description: describedAs(entry),
      type: { text: typeText(entry) },
    });
  for (const [name, entry] of await sources.entries(options.get("events"))) {
    const detail = (await sources.entries(entry)).get("detail");
    events.push({
      name,
      description: describedAs(entry),
      type: { text: detail ? `CustomEvent<${typeText(detail)}>` : "CustomEvent" },
    });
  }

  const { description, tags } = docComment({ node: statementOf(call.node), source });
  const tagged = (pattern: RegExp): Named[] =>
    tags.filter(({ tag }) => pattern.test(tag)).map(({ tag, ...named }) => named);
  const inView = view
    ? namesIn((await sources.follow({ node: view, source })).node)
    : { slot: base?.slots ?? [], part: base?.cssParts ?? [] };
  const tagName = (await literal(options.get("tag"), sources)) as string | undefined;
  const { id } = wrapped(call.node).parent as { id?: Name };
  const fields = lastOfEach(members);

  return {
    kind: "class",
    customElement: true,
    name:
      id?.name ?? tagName?.replace(/(?:^|\W+)(.)/g, (_, letter: string) => letter.toUpperCase()) ?? "default",
    tagName,
    description,
    superclass: written ? { name: textOf(written) } : { name: "HTMLElement", package: "global:" },
    members: fields,
    attributes: fields.flatMap(({ attribute, name, description, type, default: value }) =>
      attribute ? [{ name: attribute, fieldName: name, description, type, default: value }] : [],
    ),
    events: lastOfEach(events),
    slots: lastOfEach([...inView.slot, ...tagged(/^slot$/)]),
    cssParts: lastOfEach([...inView.part, ...tagged(/^(css)?part$/)]),
    cssProperties: lastOfEach([...(base?.cssProperties ?? []), ...tagged(/^cssprop(erty)?$/)]),
  };
}
