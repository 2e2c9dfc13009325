import type { ElementInstance, Optional, OwnProps, Shape } from "./types.ts";

interface Shaped {
  readonly shape?: Shape;
}

type ShapeIn<Class extends Shaped> = NonNullable<Class["shape"]>;
type Details<Class extends Shaped> = ShapeIn<Class>["details"];

/** An element's props and listeners, for its tag name in Oriel's `CustomElements`. */
export type ElementProps<Class extends Shaped> = OwnProps<ShapeIn<Class>>;

type Over<Own, Common> = Own & Omit<Common, keyof Own>;

/** An element's props and listeners for React 19, over the `Common` attributes that React gives every element. */
export type ForeignProps<Class extends Shaped, Common = {}> = Over<
  Optional<ShapeIn<Class>["values"]> & {
    [Name in keyof Details<Class> & string as `on${Name}`]?: (
      event: CustomEvent<Details<Class>[Name]>,
    ) => void;
  },
  Common
>;

type PascalCase<Name extends string> = Name extends `${infer First}-${infer Rest}`
  ? `${Capitalize<First>}${PascalCase<Rest>}`
  : Capitalize<Name>;

/** An element as Vue's `GlobalComponents` wants it, over the `Common` attributes that Vue gives every element. */
export type VueElement<Class extends Shaped, Common = {}> = new () => ElementInstance<ShapeIn<Class>> & {
  $props: Over<
    Optional<ShapeIn<Class>["values"]> & {
      [Name in keyof Details<Class> & string as `on${PascalCase<Name>}`]?: (
        event: CustomEvent<Details<Class>[Name]>,
      ) => void;
    },
    Common
  >;
};
