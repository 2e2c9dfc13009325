import { type Hooks, useElement } from "./hooks.ts";
import type { Props, Wrapped } from "./link.ts";

interface React extends Hooks {
  version: string;
  createElement(tag: string, props: Props): unknown;
  forwardRef(render: (props: Props, ref: unknown) => unknown): object;
}

/** React 18 writes each prop of a custom element as text, under the name that it is given. */
function forReact18({ className, ...props }: Props): Props {
  for (const name of ["hidden", "inert", "autoFocus"]) if (props[name] === false) delete props[name];
  return { class: className, ...props };
}

export function wrap(react: React, wrapped: Wrapped): object {
  const isReact18 = react.version.startsWith("18.");
  const component = react.forwardRef((props, ref) => {
    const { first, rest } = useElement(react, wrapped, props, ref);
    const others = isReact18 ? forReact18(rest) : { ...first.properties, ...rest };
    // The element may have reflected its props, or set its own attributes, before React hydrates it.
    return react.createElement(wrapped.tag, {
      ...first.attributes,
      ...others,
      suppressHydrationWarning: true,
    });
  });
  return Object.assign(component, { displayName: wrapped.name });
}
