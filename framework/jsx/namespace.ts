import type { Component, Flags, View } from "../dom/types.ts";

export declare namespace JSX {
  type Element = View;
  type ElementType = string | Component<any> | (new (props: any) => HTMLElement);
  interface ElementChildrenAttribute {
    children: unknown;
  }
  interface IntrinsicAttributes extends Flags {}
  type IntrinsicElements = Record<string, any>;
}
