/** A framework that a library's build can write wrappers for. */
export type WrapperFramework = "react" | "preact" | "vue";

export interface Framework {
  /** Goes first in the module. */
  directive?: string;
  imports: string;
  /** What `wrap` takes before the element, from those imports. */
  runtime: string;
  typeImports: string;
  /** The props that the framework takes on any element. */
  commonProps(element: string): string;
  component(props: string, element: string): string;
  /** Where it has a way of its own to name a listener. */
  listenerName?(type: string): string;
  /** Whether each prop has an `update:` event, for `v-model`. */
  hasModels?: boolean;
}

export const FRAMEWORKS: Record<WrapperFramework, Framework> = {
  react: {
    directive: '"use client";',
    imports: 'import * as $react from "react";',
    runtime: "$react",
    typeImports: 'import type * as $react from "react";',
    commonProps: (element) => `$react.HTMLAttributes<${element}>`,
    component: (props, element) =>
      `$react.ForwardRefExoticComponent<${props} & $react.RefAttributes<${element}>>`,
  },
  preact: {
    imports: 'import * as $preact from "preact";\nimport * as $hooks from "preact/hooks";',
    runtime: "$preact, $hooks",
    typeImports: 'import type * as $preact from "preact";',
    commonProps: () => 'Omit<$preact.JSX.IntrinsicElements["span"], "ref">',
    component: (props, element) =>
      `$preact.FunctionComponent<${props} & { ref?: $preact.Ref<${element}> | undefined }>`,
  },
  vue: {
    imports: 'import { cloneVNode as $cloneVNode, h as $h } from "vue";',
    runtime: "{ cloneVNode: $cloneVNode, h: $h }",
    typeImports: 'import type * as $vue from "vue";',
    commonProps: () => "$vue.HTMLAttributes",
    component: (props, element) =>
      `new () => Omit<$vue.ComponentPublicInstance, "$props" | "$el"> & { $props: ${props} & $vue.PublicProps; $el: ${element} }`,
    listenerName: (type) => `on${type.replace(/(?:^|-)(\w)/g, (_, letter: string) => letter.toUpperCase())}`,
    hasModels: true,
  },
};
