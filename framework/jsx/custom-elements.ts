import type { Listener } from "./events.ts";
import type { GlobalProps } from "./html.ts";
import type { ForcedProperties, Without, WritableProperties } from "./properties.ts";
import type { Binding } from "./values.ts";

/** Augment this to give a tag with a dash its props: `"x-map": { zoom: number }`. It takes the global ones too. */
export interface CustomElements {}

/** A custom element's own props, and whichever global ones they do not replace. */
export type CustomElementProps<E, Own> = Own & Without<GlobalProps<E>, keyof Own>;

/** Nothing says which events an element's class sends, so any name is allowed. */
interface AnyListeners {
  [name: `on${string}`]: Listener<any>;
}

type Optional<T> = { [K in keyof T]?: T[K] | undefined };

type Bindings<Properties> = {
  [K in keyof Properties & ("value" | "checked") as `bind:${K}`]?: Binding<Properties[K]>;
};

/** The props of an element that is known only by its class: its writable properties. */
export type InstanceProps<E> = AnyListeners &
  CustomElementProps<E, Optional<WritableProperties<E, keyof HTMLElement>>> &
  Bindings<WritableProperties<E, keyof HTMLElement>> &
  ForcedProperties<WritableProperties<E, keyof HTMLElement>>;

/** The props of a tag with a dash that nothing declares. */
export type UnknownElementProps = GlobalProps<HTMLElement> & {
  [name: string]: unknown;
  innerHTML?: never;
  outerHTML?: never;
} & AnyListeners;
