import { fault } from "../../diagnostics/report.ts";
import { onCleanup } from "../../reactivity/owner.ts";
import { untrack } from "../../reactivity/untrack.ts";
import { spread, spreadChildren } from "../attributes/spread.ts";
import { type Block, remove } from "../block.ts";
import { environment } from "../environment.ts";
import { currentNamespace } from "../placement.ts";
import { build } from "../region.ts";
import { namespaceOf } from "../rules/namespace-rules.ts";
import { headTag } from "./head-tag.ts";
import type { Props } from "./props.ts";

export const isElementClass = (tag: unknown): tag is new () => Element =>
  typeof tag === "function" && tag.prototype instanceof Element;

function createElement(tag: unknown, props: Props): Element {
  if (isElementClass(tag)) return new tag();
  if (tag instanceof Element) return props.cloneNode ? (tag.cloneNode(true) as Element) : tag;
  if (typeof tag !== "string") throw fault("bad-tag", tag);
  // Its children would run as code, and the tag may have come from data.
  if (/^(.*:)?script$/i.test(tag)) throw fault("script-tag");
  return document.createElementNS(namespaceOf(tag, currentNamespace()), tag, { is: props.is as string });
}

/** Only a class has a `prototype` that cannot be written. */
export const isClass = (tag: Function): boolean =>
  Object.getOwnPropertyDescriptor(tag, "prototype")?.writable === false;

/** Builds a function that is known only at run time, and so may turn out to be a class. */
export function buildComponent(component: Function, props: Props): Block {
  if (isClass(component)) throw fault("class-component", component.name);
  return build(component as (props: Props) => unknown, props);
}

/** Builds a tag that is known only at run time: a component, a name, a custom element's class or a node. */
export function anyTag(tag: unknown, props: Props): Block {
  if (environment?.anyTag) return environment.anyTag(tag, props);
  if (typeof tag === "function" && !isElementClass(tag)) return buildComponent(tag, props);
  return untrack(() => {
    if (tag instanceof Node && !(tag instanceof Element)) {
      return build(() => (props.cloneNode ? tag.cloneNode(true) : tag));
    }
    const element = environment?.adoptTag?.(tag) ?? createElement(tag, props);
    if ("children" in props) {
      const children = spreadChildren(element, props);
      if (element === tag) onCleanup(() => remove(children));
    }
    spread(element, props, element === tag);
    return headTag(element);
  });
}
