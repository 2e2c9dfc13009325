import { contains, isFunction } from "../../compiler/analyse/ast.ts";
import { type Code, join, js, quote } from "../../compiler/code.ts";
import type { Instance, Receiver } from "./instance.ts";
import { isWritable, type Member } from "./members.ts";
import type { Snippet } from "./snippet.ts";
import { copy, standIn } from "./spans.ts";

// Each member is a variable, as it would be in TSX. The instance is an object of accessors for them, whose types
// TypeScript works out one by one, so members can name each other in any order.

const PRIMITIVE_TYPE = /^(\s*\|?\s*(string|number|boolean|null|undefined|"[^"]*"))+$/;

/** How a member is declared, and how its value is then read. */
interface Held {
  declaration?: Code;
  read: Code;
  /** Whether its code runs when the instance is made. */
  isEager?: boolean;
}

export const typeArgument = (type: Code | undefined): Code => (type ? js`<${type}>` : "");

/** The type of state: one that has no first value may be undefined. */
export const stateType = ({ type, value }: Member): Code | undefined =>
  value ? type : type ? js`(${type}) | undefined` : "any";

/** What a member gives that has no variable, and belongs to no one instance. */
export function sharedValue(member: Member, instance: Instance, receiver?: Receiver): Code {
  const { modifier, name, value, store } = member;
  if (modifier === "store") return js`${copy(store!)}.${copy(name)}`;
  if (modifier !== "env") return instance.value(value!, receiver);
  const variable = js`import.meta.env.${copy(name)}`;
  return value ? js`(${variable} ?? ${instance.value(value, receiver)})` : variable;
}

/** State is made in order, so a first value that reads later state at once would throw. */
function checkOrder(member: Member, code: Snippet, { members, module }: Instance): void {
  if (contains(code.statement, isFunction)) return;
  for (const { start, member: used } of code.thisUses()) {
    const other = used && members.get(used.name);
    if (!other || !/^(private|neutral)$/.test(other.modifier) || other.name.start < member.name.start)
      continue;
    const where = `in the first value of \`${member.name.text}\``;
    throw module.file.error(
      start,
      "bio-misplaced",
      `this.${used.name}`,
      where,
      "Declare it earlier, or use `@mutable`.",
    );
  }
}

function holdState(member: Member, variable: string, instance: Instance): Held {
  const { module } = instance;
  const { name, value, typeText } = member;
  const type = stateType(member);
  const code = value?.type === "code" ? instance.parse(value) : undefined;
  if (code) checkOrder(member, code, instance);
  const isLiteral =
    value?.type === "text" || (code?.expression.type === "Literal" && code.expression.value !== null);
  const isFixed =
    !value || (code ? !code.freeNames.size && !code.thisUses().length : !module.textOf(value).includes("${"));
  const given = value ? instance.value(value) : "undefined";
  const first = isFixed ? given : js`${module.use("untrack")}${typeArgument(type)}(() => ${given})`;

  if (member.modifier === "neutral" || instance.declaration.kind === "controller") {
    const declaration = js`const ${variable} = ${module.helper("plain")}${typeArgument(type)}(${first});`;
    return { declaration, read: `${variable}.value`, isEager: true };
  }
  // A primitive has no inside to follow, and a signal costs less.
  const made = (typeText ? PRIMITIVE_TYPE.test(typeText) : isLiteral)
    ? js`${module.use("signal")}${typeArgument(type)}(${first})`
    : js`${module.use("reactive")}${typeArgument(type && js`{ value: ${type} }`)}({ ${standIn(value ?? name, "value")}: ${first} })`;
  return { declaration: js`const ${variable} = ${made};`, read: `${variable}.value`, isEager: true };
}

function hold(member: Member, variable: string, instance: Instance): Held {
  const { module } = instance;
  const { modifier, name, type, value } = member;
  const declare = (made: Code, read: Code): Held => ({ declaration: js`const ${variable} = ${made};`, read });
  const derive = (code: Code): Held =>
    declare(js`${module.use("computed")}${typeArgument(type)}(() => ${code})`, `${variable}.value`);
  const prop = js`$$props.${copy(name)}`;

  switch (modifier) {
    case "private":
    case "neutral":
      return holdState(member, variable, instance);
    case "mutable":
      // A controller's state is not followed, so nothing could tell a cache that it is stale.
      return instance.declaration.kind === "controller"
        ? { read: instance.value(value!) }
        : derive(instance.value(value!));
    case "void": {
      const isInline = isFunction(instance.parse(value!).expression);
      const method = isInline
        ? instance.value(value!)
        : js`${module.use("untrack")}(() => ${instance.value(value!)})`;
      const declaration = js`const ${standIn(name, variable)}${type ? js`: ${type}` : ""} = ${method};`;
      return { declaration, read: variable, isEager: !isInline };
    }
    case "in":
      return value ? derive(js`${prop} === undefined ? ${instance.value(value)} : ${prop}`) : { read: prop };
    case "required":
      return { read: prop };
    case "public": {
      const given = value ? js`${prop} === undefined ? ${instance.value(value)} : ${prop}` : prop;
      const bound = `$$props[${quote(`bind:${name.text}`)}]`;
      return declare(js`${module.helper("publicProp")}(() => ${given}, () => ${bound})`, `${variable}.value`);
    }
    case "emit":
      return declare(
        js`(${type ? js`value: ${type}` : "value?: any"}): void => void $$props.on${name.text}?.(value)`,
        variable,
      );
    case "url": {
      const param = js`${module.helper("routeParam")}${typeArgument(type)}(${quote(name.text)})`;
      return declare(param, js`${variable}.value${value ? js` ?? ${instance.value(value)}` : ""}`);
    }
    case "resolver":
      return declare(js`${module.helper("resolver")}${typeArgument(type)}()`, `${variable}.resolve`);
    default:
      return { read: sharedValue(member, instance) };
  }
}

/** The variable behind a member. */
export const variableOf = ({ name }: Member, instance: Instance): string =>
  instance.declaration.kind === "controller" ? `${instance.name}$${name.text}$$` : `${name.text}$$`;

/** The statements that make an instance. */
export function declareMembers(instance: Instance): Code {
  const members = [...instance.members.values()];
  const held = members.map(
    (member): Held =>
      instance.module.faults.attempt(() => hold(member, variableOf(member, instance), instance)) ?? {
        read: "",
      },
  );
  const accessors = members.map((member, index) => {
    const { read } = held[index];
    const name = copy(member.name);
    const setter = isWritable(member) ? js` set ${name}($$value) { ${read} = $$value; },` : "";
    return js`get ${name}() { return ${read}; },${setter}\n`;
  });
  // What is lazy comes first, so that the first value of any state can use it.
  const inOrder = [...held.filter(({ isEager }) => !isEager), ...held.filter(({ isEager }) => isEager)];
  const declarations = inOrder.flatMap(({ declaration }) => (declaration ? [declaration] : []));
  return js`const ${instance.self} = {\n${accessors}};\n${join(declarations, "\n")}\n`;
}
