import { attributesOf, ElementLink, isServer, type Props, type Wrapped } from "./link.ts";

interface VNode {
  type: unknown;
  el: HTMLElement;
}

type Render = (tag: string, props: Props, children: VNode[]) => VNode;

interface Vue {
  h: Render;
  cloneVNode(vnode: VNode, props: Props): VNode;
}

interface SetupContext {
  slots: Record<string, () => VNode[]>;
  emit(type: string, value: unknown): void;
}

/** Vue's named slots as the element's. Text and fragments cannot have the attribute, so they get a box. */
function childrenOf({ h, cloneVNode }: Vue, slots: SetupContext["slots"]): VNode[] {
  const assign = (child: VNode, slot: string): VNode =>
    typeof child.type === "symbol"
      ? h("span", { slot, style: "display:contents" }, [child])
      : cloneVNode(child, { slot });
  return Object.entries(slots).flatMap(([name, render]) =>
    name === "default" ? render() : render().map((child) => assign(child, name)),
  );
}

export function wrap(vue: Vue, wrapped: Wrapped): object {
  const names = Object.keys(wrapped.props);
  const events = Object.values(wrapped.events);

  function setup(props: Props, { slots, emit }: SetupContext): () => VNode {
    let link: ElementLink;

    /** For `v-model:name`. */
    function reportChanges(): void {
      for (const name of names) {
        const value = Reflect.get(link.element, name) as unknown;
        if (!Object.is(value, props[name])) emit(`update:${name}`, value);
      }
    }

    function onVnodeBeforeMount({ el }: VNode): void {
      link = new ElementLink(el, wrapped);
      for (const type of new Set([...events, "input", "change"])) link.listen(type, reportChanges);
      for (const type of events) link.listen(type, (event) => emit(type, event));
      link.write({ ...props });
    }

    return () => {
      const values = { ...props };
      const given = isServer()
        ? attributesOf(wrapped, values)
        : { onVnodeBeforeMount, onVnodeBeforeUpdate: () => link.write(values) };
      return vue.h(wrapped.tag, given, childrenOf(vue, slots));
    };
  }

  // A bare attribute is true. The default keeps Vue from taking an absent one for false.
  const optionsFor = (name: string): object =>
    wrapped.props[name].type === "boolean" ? { type: Boolean, default: undefined } : {};
  return {
    name: wrapped.name,
    props: Object.fromEntries(names.map((name) => [name, optionsFor(name)])),
    emits: [...events, ...names.map((name) => `update:${name}`)],
    setup,
  };
}
