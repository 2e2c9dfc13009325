import { type Code, js } from "../../compiler/code.ts";
import type { Attribute, Value, Word } from "../parse/tree.ts";
import { attributeOf, CONTROLS, fixedText, type Flag, flagOf, OUTCOMES, type Tag } from "./flags.ts";
import { translateHandler } from "./handlers.ts";
import type { Instance } from "./instance.ts";
import { isWritable } from "./members.ts";
import type { ThisUse } from "./snippet.ts";
import { copy, standIn } from "./spans.ts";
import type { View } from "./view.ts";

/** A JSX attribute's name has one colon at most. */
const JSX_NAME = /^[^:]+(:[\p{ID_Start}$_][^:]*)?$/u;

/** ` name={value}`, where the name stands for `word`. */
export function jsxAttribute(word: Word, name: string, value: Code | undefined): Code {
  if (!JSX_NAME.test(name)) return js` {...{ ${standIn(word, JSON.stringify(name))}: ${value ?? "true"} }}`;
  const key = name === word.text ? copy(word) : standIn(word, name);
  return value ? js` ${key}={${value}}` : js` ${key}`;
}

/** The `this.name` that a value starts with, if the value is a path. */
function memberPath(
  value: Value | undefined,
  instance: Instance,
): { use: ThisUse; isWhole: boolean } | undefined {
  if (value?.type !== "code") return undefined;
  const snippet = instance.parse(value);
  if (snippet.expression.type !== "MemberExpression") return undefined;
  const { start, end } = snippet.spanOf(snippet.expression);
  const use = snippet.thisUses().find((one) => one.start === start && one.member);
  return use && { use, isWhole: use.member!.end === end };
}

function checkBound(value: Value | undefined, instance: Instance): void {
  const path = memberPath(value, instance);
  if (path?.isWhole) instance.checkWritable(path.use);
}

/** Any other `ref`, such as a prop or a method, is a function or a signal to hand the element to. */
function isOwnState(value: Value | undefined, instance: Instance): boolean {
  const path = memberPath(value, instance);
  const member = path && instance.members.get(path.use.member!.name);
  return !!member && isWritable(member);
}

export function translateAttribute({ name, value }: Attribute, instance: Instance): Code {
  if (name.text === "...") return js` {...${instance.value(value!)}}`;
  if (name.text.startsWith("bind:")) checkBound(value, instance);
  const code = value && instance.value(value);
  const assigns = name.text === "ref" && isOwnState(value, instance);
  return jsxAttribute(name, name.text, assigns ? js`($$element) => void (${code!} = $$element)` : code);
}

function boundName(tag: Tag, { instance }: View): string {
  const type = tag.name.text === "input" && fixedText(attributeOf(tag, "type"), instance.module);
  if (type === "radio" || (type === "checkbox" && attributeOf(tag, "value"))) return "group";
  return type === "checkbox" ? "checked" : "value";
}

function translateFlag(flag: Flag, tag: Tag, view: View): Code {
  const { instance } = view;
  const { kind, name, target, value } = flag;
  if (kind === "on") return jsxAttribute(name, `on${target}`, translateHandler(flag, view));
  if (OUTCOMES.includes(kind)) return jsxAttribute(name, `$${kind}`, translateHandler(flag, view));
  const code = value && instance.value(value);
  if (kind === "html") return jsxAttribute(name, "unsafeHTML", code);
  if (kind === "bind") {
    checkBound(value, instance);
    return jsxAttribute(name, `bind:${target ?? boundName(tag, view)}`, code);
  }
  if (kind !== "class" && kind !== "style") return jsxAttribute(name, `$${kind}`, code);

  const own = attributeOf(tag, kind)?.value;
  if (!own) return jsxAttribute(name, kind, code);
  const both = js`${instance.value(own)}, ${code!}`;
  return jsxAttribute(
    name,
    kind,
    kind === "class" ? js`[${both}]` : js`${instance.module.helper("joinStyles")}(${both})`,
  );
}

/** A tag's attributes and flags, but for those that choose or repeat it. */
export function translateAttributes(tag: Tag, view: View): Code {
  const isJoined = ({ name }: Attribute): boolean =>
    /^(class|style)$/.test(name.text) && !!flagOf(tag, name.text);
  return [
    tag.attributes.filter((one) => !isJoined(one)).map((one) => translateAttribute(one, view.instance)),
    tag.flags.filter(({ kind }) => !CONTROLS.includes(kind)).map((flag) => translateFlag(flag, tag, view)),
  ];
}
