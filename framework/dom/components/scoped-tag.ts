import type { Block } from "../block.ts";
import { type Props, spreadProps } from "./props.ts";
import { anyTag, isClass } from "./tag.ts";

/** `anyTag` under a scoped style. A name or a class makes one of the component's own elements. */
export function scopedTag(tag: unknown, props: Props, attribute: string): Block {
  const isOwn = typeof tag === "string" || (typeof tag === "function" && isClass(tag));
  return anyTag(tag, isOwn ? spreadProps(() => ({ ...props, [attribute]: "" })) : props);
}
