import type { Flags, View } from "../dom/types.ts";
import type { Absent, Attributes, ClassValue, Numeric, Ref, StyleObject, TrustedMarkup } from "./values.ts";

/** Augment this to allow more attributes on every element. */
export interface CustomAttributes {}

type AriaName<Property> = Property extends `aria${infer Name}Element${"" | "s"}`
  ? `aria-${Lowercase<Name>}`
  : Property extends `aria${infer Name}`
    ? `aria-${Lowercase<Name>}`
    : never;

type AriaAttributes = { [Name in AriaName<keyof ARIAMixin>]?: string | number | boolean | null | undefined };

interface CommonAttributes {
  autofocus: boolean;
  class: ClassValue;
  exportparts: string;
  id: string;
  lang: string;
  nonce: string;
  part: string;
  role: string;
  slot: string;
  style: string | StyleObject;
  tabindex: Numeric;
}

/** What HTML, SVG and MathML elements all take. */
export interface CommonProps<E>
  extends Flags, AriaAttributes, Attributes<CommonAttributes>, CustomAttributes {
  children?: View;
  /** A function to call with the element, or a signal to put it in. */
  ref?: Ref<E> | Absent;
  /** Markup for the element's content, or an iframe's `srcdoc`. It is not sanitised. */
  unsafeHTML?: string | TrustedMarkup | null | undefined;
  [name: `attr:${string}`]: string | number | bigint | boolean | null | undefined;
  [name: `data-${string}`]: string | number | bigint | boolean | null | undefined;
}
