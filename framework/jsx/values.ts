import type { Signal } from "../reactivity/signal.ts";

/** Removes an attribute. */
export type Absent = null | undefined | false;

/** Makes each attribute optional and removable. */
export type Attributes<Values> = { [Name in keyof Values]?: Values[Name] | Absent };

/** `true` and `false` are written as text, and so may be given as text. */
export type TrueOrFalse = boolean | "true" | "false";

export type Numeric = number | `${number}`;

/** Names; or a map from names to whether each applies; or an array of these, to any depth. */
export type ClassValue = string | Absent | 0 | { readonly [name: string]: unknown } | readonly ClassValue[];

type KebabCase<Name, Done extends string = ""> = Name extends `${infer First}${infer Rest}`
  ? KebabCase<Rest, `${Done}${First extends Lowercase<First> ? First : `-${Lowercase<First>}`}`>
  : Done;

type StyleName = Exclude<
  {
    [K in keyof CSSStyleDeclaration]: CSSStyleDeclaration[K] extends string ? K : never;
  }[keyof CSSStyleDeclaration & string],
  "cssText" | "cssFloat"
>;

/** CSS properties in camel case or kebab case, `--custom` and `-vendor` ones too. No unit is added to a number. */
export interface StyleObject extends Attributes<
  Record<StyleName | KebabCase<Exclude<StyleName, `webkit${string}`>>, string | number>
> {
  [name: `-${string}`]: string | number | Absent;
}

/**
 * An element type no narrower than `HTMLElement` or `SVGElement`. Plain `Element` would let in a signal that was
 * meant for some other tag, since TypeScript checks a property only as it is read.
 */
type AnyElement = Element & {
  [K in "align" | "name" | "open" | "src" | "transform" | "type" | "value" | "width"]?: never;
};

/** Receives the element. */
export type Ref<E> = ((element: E) => void) | Signal<E | AnyElement | null | undefined>;

/** A writable signal, or an expression that can be assigned to, such as `form.name`. */
export type Binding<T> = Signal<T | null | undefined> | T | null | undefined;

/** A `TrustedHTML`, which lib.dom does not declare. Some typings of it show no member but a private brand. */
export type TrustedMarkup = object & { value?: never; then?: never; nodeType?: never; length?: never };
