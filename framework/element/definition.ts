// An element's options, merged with its base's. Free of the DOM: the server renders from it.
import type { Props } from "../dom/components/props.ts";
import type { EventSpecs } from "./option-types.ts";
import { normaliseProp, type Prop } from "./prop-rules.ts";
import type { BaseClass, ElementOptions } from "./types.ts";

export interface Definition {
  tag: string | undefined;
  props: Record<string, Prop>;
  events: EventSpecs;
  /** Those from `css` have their source in `cssText`. */
  styles: CSSStyleSheet[];
  shadow: ShadowRootInit | false;
  view: ((props: Props, host: HTMLElement) => unknown) | undefined;
}

export const DEFINITION: unique symbol = /* @__PURE__ */ Symbol();

export type DefinedClass = BaseClass & { [DEFINITION]: Definition };

/** The classes that were given a `tag`. A server has no `customElements` to ask. */
export const classesByTag: Map<string, DefinedClass> = /* @__PURE__ */ new Map();

/** Development only: what each definition was made from, bases first, for hot reload. */
export const made: Map<Definition, { options: ElementOptions; view: Definition["view"] }> =
  /* @__PURE__ */ new Map();

export function makeDefinition(options: ElementOptions, view: Definition["view"]): Definition {
  const base = (options.base as DefinedClass | undefined)?.[DEFINITION];
  const { tag, events, styles = [], shadow = base?.shadow ?? true } = options;
  const props = { ...base?.props };
  for (const name in options.props) props[name] = normaliseProp(name, options.props[name]);
  return {
    tag,
    props,
    events: { ...base?.events, ...events },
    styles: ([base?.styles ?? [], styles] as unknown[]).flat(Infinity) as CSSStyleSheet[],
    shadow: shadow && { mode: "open", ...base?.shadow, ...(shadow as object) },
    view: view ?? base?.view,
  };
}

/** The events that an element declares, by themselves or on its props. */
export function eventTypesOf({ props, events }: Definition): string[] {
  const changes = Object.values(props).flatMap(({ event }) =>
    typeof event === "object" ? event.type : (event ?? []),
  );
  return [...new Set([...changes, ...Object.keys(events)])];
}
