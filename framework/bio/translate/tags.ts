import { type Code, js, quote } from "../../compiler/code.ts";
import { suggest } from "../parse/nearest-name.ts";
import type { Element, Markup } from "../parse/tree.ts";
import { jsxAttribute, translateAttributes } from "./attributes.ts";
import { attributeOf, CONTROLS, fixedText, type Tag, without } from "./flags.ts";
import { translateChildren } from "./flow.ts";
import { excerptOf, startOf } from "./sections.ts";
import { copy, standIn } from "./spans.ts";
import type { View } from "./view.ts";

/** How a declaration's script starts, and a page's script cannot. */
const CASES = /^\s*(?:(?:\/\/[^\n]*\n|\/\*(?:(?!\*\/)[^])*\*\/)\s*)*(?:case\s*["']|default\s*:)/;

const isComponent = (name: string): boolean => name.includes(".") || !/^[a-z]|[-:]/.test(name);

function jsx(tag: Tag, name: Code, attributes: Code, children: Code[]): Code {
  const open = js`${standIn({ start: tag.start, end: tag.start + 1 }, "<")}${name}${tag.key ?? ""}${attributes}`;
  const close = standIn({ start: tag.end - 1, end: tag.end }, ">");
  return children.length ? js`${open}>${children}</${name}${close}` : js`${open} /${close}`;
}

function componentName({ name }: Tag, { instance, loopNames }: View): Code {
  const { names, file } = instance.module;
  const [first] = name.text.split(".");
  if (first === "this") return standIn(name, instance.self + name.text.slice(first.length));
  if (loopNames.includes(first)) return copy(name);
  if (!names.has(first))
    throw file.error(
      name.start,
      "bio-not-imported",
      first,
      suggest(first, names.keys(), "Import it, or declare it in this file."),
    );
  const { kind } = names.get(first)!;
  if (kind === "app") throw file.error(name.start, "app-as-child");
  if (first === name.text && (kind === "store" || kind === "controller"))
    throw file.error(
      name.start,
      "bio-misplaced",
      `<${first}>`,
      "in a template",
      `A \`${kind}\` has no view: use its members in code.`,
    );
  return copy(name);
}

function slotOf(child: Element, { instance: { module } }: View): string | undefined {
  const attribute = attributeOf(child, "slot");
  const name = fixedText(attribute, module);
  if (attribute && name === undefined)
    throw module.file.error(
      attribute.start,
      "bio-misplaced",
      "slot",
      "here without a fixed name",
      "Write `slot=name`, and choose between tags with `--if`.",
    );
  return name;
}

/** A `.bio` component gets the children of each named slot as a prop. */
function translateComponent(tag: Tag, view: View): Code {
  const { module } = view.instance;
  const name = componentName(tag, view);
  const slots = new Map<string, Markup[]>([["", []]]);
  const hasSlots = module.names.get(tag.name.text.split(".")[0])?.isBio;
  let slot = "";
  for (const child of tag.children) {
    if (child.type === "element") {
      const named = hasSlots && slotOf(child, view);
      const continuesChain = attributeOf(child, "--else") ?? attributeOf(child, "--else-if");
      slot = named || (continuesChain ? slot : "");
    }
    const home = child.type === "element" ? slot : "";
    if (!slots.has(home)) slots.set(home, []);
    slots.get(home)!.push(child);
  }
  const children = slots.get("")!;
  const props = [...slots].slice(1).map(([one, nodes]) => {
    const place = attributeOf(nodes[0] as Tag, "slot")!.name;
    const bare = nodes.map((node) => without(node as Tag, "slot"));
    return jsxAttribute(place, `slot:${one}`, js`<>${translateChildren(bare, view)}</>`);
  });
  const hasChildren = children.some(
    (child) => child.type !== "text" || /[^ \t\r\n]/.test(module.textOf(child)),
  );
  return jsx(
    tag,
    name,
    [translateAttributes(tag, view), props],
    hasChildren ? translateChildren(children, view) : [],
  );
}

function translateRoute(tag: Tag, view: View): Code {
  const { module } = view.instance;
  if (!isComponent(tag.name.text)) throw notARoute(tag, view);
  const page = tag.name.text === "Route" ? "" : jsxAttribute(tag.name, "component", componentName(tag, view));
  const name = standIn(tag.name, module.use("Route", "oriel/router"));
  return jsx(tag, name, [translateAttributes(tag, view), page], translateChildren(tag.children, view));
}

export function notARoute(node: Markup, { instance: { module } }: View): Error {
  const fix = "Its tags are routes: put this in a layout, or beside the router's own tag.";
  return module.file.error(
    startOf(node, module),
    "bio-misplaced",
    excerptOf(node, module),
    "in a `router`",
    fix,
  );
}

function translateSlot(tag: Tag, view: View): Code {
  const { module, settings } = view.instance;
  const named = attributeOf(tag, "name");
  const name = named ? fixedText(named, module) : "";
  const other = [
    ...tag.flags.filter(({ kind }) => !CONTROLS.includes(kind)),
    ...without(tag, "name").attributes,
  ][0];
  if (name === undefined || other)
    throw module.file.error(
      (other ?? named)!.start,
      "bio-misplaced",
      (other ?? named)!.name.text,
      "on a `<slot>` in this form",
      "A slot takes only a fixed `name`, and `--if` or `--else`.",
    );
  if (name) view.slots.add(name);
  const children = translateChildren(tag.children, view);
  const given = standIn(tag.name, name ? `$$props[${quote(`slot:${name}`)}]` : "$$props.children");
  const shown = children.length ? js`${given} ?? <>${children}</>` : given;
  if (!settings.has("tag")) return js`<>{${shown}}</>`;
  return js`<>{$$props["bio:element"] ? ${jsx(tag, "slot", translateAttributes(tag, view), children)} : ${shown}}</>`;
}

export function translateRaw(tag: Tag, view: View, more = ""): Code {
  const { instance } = view;
  const text = tag.children.map((piece) =>
    piece.type === "hole"
      ? js`{${instance.expression(piece)}}`
      : js`{${standIn(piece, quote(instance.module.textOf(piece).replace(/\r\n?/g, "\n")))}}`,
  );
  return jsx(tag, copy(tag.name), [translateAttributes(tag, view), more], text);
}

/** As in HTML, a line break right after the start tag is not text. */
function withoutFirstBreak(children: Markup[], { instance }: View): Markup[] {
  const [first, ...rest] = children;
  const skipped = first?.type === "text" && /^(\r\n?|\n)/.exec(instance.module.textOf(first));
  return skipped ? [{ ...first, start: first.start + skipped[0].length }, ...rest] : children;
}

/** One tag, without the flags that choose or repeat it. */
export function translateTag(tag: Tag, view: View): Code {
  const { module } = view.instance;
  const name = tag.name.text;
  const plain = (jsxName: Code, inner = view): Code =>
    jsx(tag, jsxName, translateAttributes(tag, view), translateChildren(tag.children, inner));
  if (name === "template" && (tag.flags.length || !tag.attributes.length)) {
    const isBare =
      !tag.key && !tag.attributes.length && tag.flags.every(({ kind }) => CONTROLS.includes(kind));
    return isBare
      ? js`<>${translateChildren(tag.children, view)}</>`
      : plain(standIn(tag.name, module.use("Fragment")));
  }
  if (view.isRoutes) return translateRoute(tag, view);
  if (isComponent(name)) return translateComponent(tag, view);
  if (name === "slot") return translateSlot(tag, view);
  if (name === "head") return plain(standIn(tag.name, module.use("Head")), { ...view, isInHead: true });
  const lang = name === "style" && attributeOf(tag, "lang");
  if (lang) {
    const fix =
      "That is a plain element. For Sass, import the file, or use `:global(…)` in the component's own style.";
    throw module.file.error(lang.start, "bio-misplaced", "lang", "on a `<style>` in `<head>`", fix);
  }
  if (name === "script" && tag.children.some((piece) => CASES.test(module.textOf(piece)))) {
    const fix = "Put it directly in the root tag, beside any `<template>`, with no attributes.";
    throw module.file.error(tag.start, "bio-misplaced", "<script>", "here with cases in it", fix);
  }
  if (name === "script" || name === "style") return translateRaw(tag, view);
  if (name !== "pre" && name !== "textarea") return plain(copy(tag.name));
  const lines = translateChildren(withoutFirstBreak(tag.children, view), { ...view, keepsSpace: true });
  return jsx(tag, copy(tag.name), translateAttributes(tag, view), lines);
}
