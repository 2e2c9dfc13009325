import type { Component, Flags, View } from "../dom/types.ts";
import type {
  CustomElementProps,
  CustomElements,
  InstanceProps,
  UnknownElementProps,
} from "./custom-elements.ts";
import type { ElementProps, HTMLProps } from "./html.ts";
import type { MathMLProps } from "./mathml.ts";
import type { SVGProps } from "./svg.ts";

type Dashed = `${string}-${string}`;
type HTMLTag = keyof HTMLElementTagNameMap;
type SVGTag = keyof SVGElementTagNameMap;
type MathMLTag = keyof MathMLElementTagNameMap;

/** A tag that several languages share, such as `a` or `title`, has HTML's types. */
type Tags = { [Tag in Exclude<HTMLTag, Dashed>]: HTMLProps<Tag> } & {
  [Tag in Exclude<SVGTag, HTMLTag>]: SVGProps<Tag>;
} & { [Tag in Exclude<MathMLTag, HTMLTag>]: MathMLProps<Tag> } & {
  [Tag in Exclude<Extract<HTMLTag, Dashed>, keyof CustomElements>]: InstanceProps<HTMLElementTagNameMap[Tag]>;
} & {
  [Tag in keyof CustomElements]: CustomElementProps<
    Tag extends HTMLTag ? HTMLElementTagNameMap[Tag] : HTMLElement,
    CustomElements[Tag]
  >;
} & { [tag: Dashed]: UnknownElementProps } & {
  /** The root of a custom element's view, which stands for the element itself. */
  host: UnknownElementProps;
};

/** An element's class states its props as its constructor's parameter, or else by its writable properties. */
type ClassProps<E, Stated> = [keyof NonNullable<Stated>] extends [never]
  ? InstanceProps<E>
  : CustomElementProps<E, NonNullable<Stated>>;

/**
 * A DOM node as a tag: `const Chart = canvas as NodeTag<HTMLCanvasElement>`. TypeScript takes only what can be called
 * for a tag, hence the cast.
 */
export type NodeTag<N extends Node> = N &
  Component<
    { cloneNode?: boolean | undefined } & (N extends HTMLElement ? ElementProps<N> : UnknownElementProps)
  >;

/** What TypeScript checks TSX against. */
export declare namespace JSX {
  type Element = View;
  type ElementType = string | Component<any> | (new (props: any) => HTMLElement);
  // Built-in tags come here as functions too. Testing for that first makes each element quicker to check.
  type LibraryManagedAttributes<Tag, Props> = Tag extends (props: never) => unknown
    ? Props
    : Tag extends new (props: any) => infer E
      ? ClassProps<E, Props>
      : string extends Tag
        ? UnknownElementProps
        : Props;
  interface ElementChildrenAttribute {
    children: unknown;
  }
  interface IntrinsicAttributes extends Flags {}
  type IntrinsicElements = Tags;
}
