import { type Hooks, useElement } from "./hooks.ts";
import { isServer, type Props, type Wrapped } from "./link.ts";

interface VNode {
  type: unknown;
  props: Props;
  ref: unknown;
}

interface Preact {
  createElement(tag: string, props: Props): unknown;
  options: { vnode?: ((vnode: VNode) => void) | undefined };
}

/** Preact takes the first for listeners, and writes the other two again at each render. */
const MISHANDLED = /^(on|value$|checked$)/;

const wrappers = /* @__PURE__ */ new Set<unknown>();

/** Preact 10 keeps a component's `ref` from it. `preact/compat` would change that, but also how the app's events work. */
function passRefsOn({ options }: Preact): void {
  const next = options.vnode;
  options.vnode = (vnode) => {
    if (vnode.ref && wrappers.has(vnode.type)) {
      vnode.props.ref = vnode.ref;
      vnode.ref = null;
    }
    next?.(vnode);
  };
}

export function wrap(preact: Preact, hooks: Hooks, wrapped: Wrapped): object {
  function component(props: Props): unknown {
    const { first, rest } = useElement(hooks, wrapped, props, props.ref);
    const own = Object.entries({ ...first.attributes, ...first.properties });
    const safe = own.filter(([name]) => isServer() || !MISHANDLED.test(name));
    return preact.createElement(wrapped.tag, { ...Object.fromEntries(safe), ...rest });
  }
  if (!wrappers.size) passRefsOn(preact);
  wrappers.add(component);
  return Object.assign(component, { displayName: wrapped.name });
}
