import { type Code, js, quote } from "../../compiler/code.ts";
import type { Instance } from "./instance.ts";
import type { Member } from "./members.ts";
import { copy, standIn } from "./spans.ts";

const isProp = ({ modifier }: Member): boolean => /^(in|required|public)$/.test(modifier);

/** The type of a component's props, and the declarations that it needs before it. */
export function propsType(instance: Instance, slots: Set<string>): { before: Code; type: Code } {
  const { module } = instance;
  const view = module.type("View");
  const before: Code[] = [];

  function typeOf({ name, type, value }: Member): Code {
    if (type) return js`(${type})`;
    if (value?.type === "text") return "string";
    if (!value || instance.parse(value).thisUses().length) return "any";
    // Nothing calls it, so no bundle has it.
    const sample = `$$${instance.name}$${name.text}`;
    before.push(js`function ${sample}() { return (${instance.value(value)}); }\n`);
    return `ReturnType<typeof ${sample}>`;
  }

  const fields = [...instance.members.values()].map((member): Code => {
    const { modifier, name } = member;
    if (modifier === "emit")
      return js`${standIn(name, `on${name.text}`)}?: ((event: ${member.type ?? "any"}) => unknown) | undefined; `;
    if (!isProp(member)) return "";
    const type = typeOf(member);
    if (modifier === "required") return js`${copy(name)}: ${type}; `;
    const bound = js`${standIn(name, quote(`bind:${name.text}`))}?: ${type} | ${module.type("Signal")}<${type}> | undefined; `;
    return js`${copy(name)}?: ${type} | undefined; ${modifier === "public" ? bound : ""}`;
  });
  const named = [...slots].map((name) => `${quote(`slot:${name}`)}?: ${view}; `);
  const children = instance.members.has("children") ? "" : `children?: ${view}; `;
  return {
    before,
    type: js`{ ${fields}${named}${children}${instance.settings.has("tag") ? '"bio:element"?: true; ' : ""}}`,
  };
}

/** For each class that an attribute's text may be converted to, how such a type or first value is written. */
const CLASSES: [name: string, type: RegExp, value: RegExp][] = [
  ["Array", /\[\]$|^(Readonly)?Array<|^(readonly\s+)?\[/, /^\[/],
  ["Object", /^\{|^Record</, /^\{/],
  ["String", /^(\|\s*)?(string$|["'])/, /^["'`]/],
  ["Number", /^number$|^[-\d.\s|]+$/, /^-?\.?\d|^-?Infinity$/],
  ["Boolean", /^boolean$/, /^(true|false)$/],
];

function classOf({ typeText, value }: Member, { module }: Instance): string | undefined {
  const given = typeText?.replace(/\|\s*(undefined|null)\s*(?=\||$)/g, "").trim();
  if (given) return CLASSES.find(([, type]) => type.test(given))?.[0];
  if (value?.type !== "code") return value && "String";
  return CLASSES.find(([, , first]) => first.test(module.textOf(value).trim()))?.[0];
}

/** For `@config tag`: a custom element that shows the component, and passes on its props and events. */
export function defineElement(instance: Instance): Code {
  const tag = instance.setting("tag");
  if (!tag) return "";
  const members = [...instance.members.values()];
  const props = members.filter(isProp).map((member) => ({ name: member.name.text, member }));
  const events = members.filter(({ modifier }) => modifier === "emit").map(({ name }) => name.text);
  const specs = props.map(({ name, member }) => {
    const type = classOf(member, instance);
    // An absent boolean attribute is false, so such a default has to be the element's own.
    const isOn = type === "Boolean" && member.value && instance.module.textOf(member.value).trim() === "true";
    return `${name}: { ${type ? `type: ${type}, ` : ""}${isOn ? "value: true " : ""}}, `;
  });
  const attributes = [
    ...props.map(({ name, member }) =>
      member.modifier === "public"
        ? ` bind:${name}={($$host as any).${name}}`
        : ` ${name}={$$props.${name} as any}`,
    ),
    ...events.map((name) => ` on${name}={($$value) => ($$host as any).emit(${quote(name)}, $$value)}`),
  ];
  const options = js`{ tag: ${tag}, props: { ${specs}}, events: { ${events.map((name) => `${name}: {}, `)}} }`;
  const view = js`($$props, $$host) => <${instance.name} bio:element${attributes} />`;
  return js`const $$${instance.name}$element = ${instance.module.use("element", "oriel/element")}(${options}, ${view});\n`;
}
