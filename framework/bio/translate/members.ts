import type { Code } from "../../compiler/code.ts";
import { listOf, suggest } from "../parse/nearest-name.ts";
import type { Attribute, Declaration, Kind, Value, Word } from "../parse/tree.ts";
import type { Module } from "./module.ts";
import { Snippet } from "./snippet.ts";

const OWN = ["private", "mutable", "void", "store", "config", "env"] as const;
const IN_ANY_VIEW = [...OWN, "neutral"] as const;
const OF_A_TAG = [...IN_ANY_VIEW, "in", "required", "public", "emit", "url"] as const;
const MODIFIERS = [...OF_A_TAG, "resolver"] as const;

export type Modifier = (typeof MODIFIERS)[number];

const ALLOWED: Record<Kind, { modifiers: readonly Modifier[]; settings: string[] }> = {
  app: { modifiers: IN_ANY_VIEW, settings: ["onError"] },
  async: { modifiers: MODIFIERS, settings: ["tag"] },
  component: { modifiers: OF_A_TAG, settings: ["tag"] },
  controller: { modifiers: IN_ANY_VIEW, settings: ["before"] },
  gl: {
    modifiers: OF_A_TAG,
    settings: ["camera", "background", "renderer", "options", "pixelRatio", "class", "style"],
  },
  router: { modifiers: OF_A_TAG, settings: ["mode", "viewTransitions", "base", "external"] },
  store: { modifiers: OWN, settings: ["persist"] },
};

const TAKE_NO_VALUE: Modifier[] = ["required", "emit", "store", "resolver"];
const VITES_OWN_VARIABLES = /^(MODE|BASE_URL|PROD|DEV|SSR)$/;

export interface Member {
  modifier: Modifier;
  name: Word;
  type: Code | undefined;
  /** The type as it is written. */
  typeText: string | undefined;
  value: Value | undefined;
  /** For `@store:Name`. */
  store: Word | undefined;
}

export const isWritable = ({ modifier }: Member): boolean =>
  modifier === "private" || modifier === "neutral" || modifier === "public";

function readModifier(
  { name, value }: Attribute,
  kind: Kind,
  module: Module,
): Pick<Member, "modifier" | "store"> {
  const { file } = module;
  const [word, ...rest] = name.text.slice(1).split(":");
  const modifier = MODIFIERS.find((known) => known === (word === "computed" ? "mutable" : word));
  if (!modifier || (modifier !== "store" && rest.length)) {
    const all = [...MODIFIERS, "computed"].map((known) => `@${known}`);
    throw file.error(
      name.start,
      "bio-unknown-modifier",
      name.text,
      suggest(name.text, all, `The modifiers are ${listOf(all)}.`),
    );
  }
  if (!ALLOWED[kind].modifiers.includes(modifier))
    throw file.error(
      name.start,
      "bio-misplaced",
      name.text,
      `in a \`${kind}\``,
      `Its modifiers are ${listOf(ALLOWED[kind].modifiers.map((one) => `@${one}`))}.`,
    );
  if (value)
    throw file.error(
      name.start,
      "bio-bad-member",
      name.text,
      `Put a name after it: \`${name.text} name={value}\`.`,
    );
  if (modifier !== "store") return { modifier, store: undefined };

  const text = rest.join(":");
  if (!text)
    throw file.error(name.start, "bio-bad-member", name.text, "Name the store: `@store:Basket count`.");
  const store = { text, start: name.end - text.length, end: name.end };
  if (!module.names.has(text))
    throw file.error(
      store.start,
      "bio-not-imported",
      text,
      suggest(text, module.names.keys(), "Import it, or declare it in this file."),
    );
  return { modifier, store };
}

function checkMember({ modifier, name, value }: Member, kind: Kind, module: Module): void {
  const refuse = (fix: string): Error => module.file.error(name.start, "bio-bad-member", name.text, fix);
  if (!/^[\p{ID_Start}$_][\p{ID_Continue}$]*$/u.test(name.text) || name.text === "__proto__")
    throw refuse(
      "Give it a name that can follow `this.`. Attributes and flags go on the tags in the template.",
    );
  if (name.text === "key" && /^(in|required|public)$/.test(modifier))
    throw refuse("`key` never reaches a component: rename the prop.");
  const lacksCode = modifier === "void" ? value?.type !== "code" : !value && modifier === "mutable";
  if (lacksCode) throw refuse(`Give it code: \`${name.text}={…}\`.`);
  if (value && TAKE_NO_VALUE.includes(modifier))
    throw refuse(`A \`@${modifier}\` member takes no value: remove it.`);

  const { settings } = ALLOWED[kind];
  if (modifier === "config" && !settings.includes(name.text))
    throw refuse(suggest(name.text, settings, `The settings of a \`${kind}\` are ${listOf(settings)}.`));
  const { envPrefixes } = module.options;
  const isPublic =
    VITES_OWN_VARIABLES.test(name.text) ||
    (envPrefixes?.some((prefix) => name.text.startsWith(prefix)) ?? true);
  if (modifier === "env" && !isPublic)
    throw refuse(`Vite makes public only the variables that start with ${listOf(envPrefixes!)}.`);
}

function refuseAwait(value: Value, { file }: Module): void {
  if (!new Snippet(file, value, "expression").awaits) return;
  const fix = "Give it a plain first value, and assign the result in the script.";
  throw file.error(value.start, "bio-misplaced", "await", "in a member's value", fix);
}

/** `named` is `first` itself where there is no modifier. */
function readMember(first: Attribute, named: Attribute | undefined, kind: Kind, module: Module): Member {
  const { modifier, store } =
    first === named ? { modifier: "private" as const, store: undefined } : readModifier(first, kind, module);
  if (!named) throw module.file.error(first.start, "bio-bad-member", first.name.text, "Put a name after it.");
  const annotation = first.annotation && new Snippet(module.file, first.annotation, "type");
  const { name, value } = named;
  const member = {
    modifier,
    store,
    name,
    value,
    type: annotation?.print([]),
    typeText: annotation?.text.trim(),
  };
  checkMember(member, kind, module);
  if (value?.type === "code" && /\bawait\b/.test(module.textOf(value))) refuseAwait(value, module);
  return member;
}

/** The members and the settings that a root tag declares. */
export function readMembers({ kind, root: { attributes } }: Declaration, module: Module): Member[] {
  const members = new Map<string, Member>();
  const isModifier = (attribute: Attribute | undefined): boolean => !!attribute?.name.text.startsWith("@");
  for (const [index, first] of attributes.entries()) {
    if (!isModifier(first) && isModifier(attributes[index - 1])) continue;
    const named = attributes.at(isModifier(first) ? index + 1 : index);
    module.faults.attempt(() => {
      const member = readMember(first, isModifier(named) ? undefined : named, kind, module);
      const { modifier, name } = member;
      const key = modifier === "config" ? `@${name.text}` : name.text;
      if (members.has(key)) throw module.file.error(name.start, "bio-twice", name.text);
      members.set(key, member);
    });
  }
  return [...members.values()];
}
