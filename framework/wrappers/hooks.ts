import { attributesOf, ElementLink, isServer, type Props, type Wrapped } from "./link.ts";

/** What React and Preact have in common. */
export interface Hooks {
  useState<T>(make: () => T): [T, unknown];
  useRef<T>(initial: T): { current: T };
  useEffect(run: () => void): void;
  useLayoutEffect(run: () => void): void;
  useImperativeHandle(ref: never, make: () => unknown, inputs: []): void;
}

/** The props that no attribute holds. A framework that sets them as properties does so before the view starts. */
function propertiesOf({ props }: Wrapped, given: Props): Props {
  const isProperty = ([name, value]: [string, unknown]): boolean =>
    Object.hasOwn(props, name) && Object(value) === value && !name.startsWith("on");
  return isServer() ? {} : Object.fromEntries(Object.entries(given).filter(isProperty));
}

/**
 * Links an element to its wrapper's props. Gives what the framework is to render it with: `first` are the element's
 * own props, which stay as they were since the link makes every change, and `rest` are all others.
 */
export function useElement(
  hooks: Hooks,
  wrapped: Wrapped,
  props: Props,
  outerRef: unknown,
): { first: { attributes: Props; properties: Props }; rest: Props } {
  const ref = hooks.useRef<HTMLElement | null>(null);
  const link = hooks.useRef<ElementLink | null>(null);
  const latest = hooks.useRef(props);
  const [first] = hooks.useState(() => ({
    attributes: attributesOf(wrapped, props),
    properties: propertiesOf(wrapped, props),
  }));

  // React 18 warns of a layout effect on a server.
  (isServer() ? hooks.useEffect : hooks.useLayoutEffect)(() => {
    latest.current = props;
    if (!link.current) {
      link.current = new ElementLink(ref.current!, wrapped);
      for (const [name, type] of Object.entries(wrapped.events))
        link.current.listen(type, (event) => (latest.current[name] as EventListener | undefined)?.(event));
    }
    link.current.write(props);
  });
  hooks.useImperativeHandle(outerRef as never, () => ref.current, []);

  const isOwn = (name: string): boolean =>
    Object.hasOwn(wrapped.props, name) || Object.hasOwn(wrapped.events, name);
  const others = Object.entries(props).filter(([name]) => !isOwn(name));
  return { first, rest: { ...Object.fromEntries(others), ref } };
}
