// What the wrappers for every framework share. This layer imports nothing else of Oriel: a library's build copies it.

export type Props = Record<string, unknown>;

export interface WrappedProp {
  /** Given for the types that an attribute can hold exactly. */
  type?: "string" | "number" | "boolean" | undefined;
  attribute?: string | undefined;
}

/** What a wrapper knows of its element. */
export interface Wrapped {
  name: string;
  tag: string;
  props: Record<string, WrappedProp>;
  /** The type of each event, by the name of the prop that listens to it. */
  events: Record<string, string>;
}

export const isServer = (): boolean => typeof document === "undefined";

/** The props that can be attributes, by their attributes' names. Only these reach a server's HTML. */
export function attributesOf({ props }: Wrapped, given: Props): Props {
  const attributes: Props = {};
  for (const [name, { type, attribute }] of Object.entries(props)) {
    const value = given[name];
    if (attribute && typeof value === type && value !== false) attributes[attribute] = value;
  }
  return attributes;
}

/** Keeps one element's properties as its wrapper's props are. */
export class ElementLink {
  element: HTMLElement;
  private wrapped: Wrapped;
  private written: Props | undefined;
  private isWriting = false;

  constructor(element: HTMLElement, wrapped: Wrapped) {
    this.element = element;
    this.wrapped = wrapped;
  }

  /** An element also announces a change that came from the wrapper, which is no news to the app. */
  listen(type: string, listener: (event: Event) => void): void {
    this.element.addEventListener(type, (event) => {
      if (!this.isWriting) listener(event);
    });
  }

  /** Sets only what has changed, so that rendering again never takes back what the user has entered. */
  write(props: Props): void {
    const before = this.written;
    this.written = props;
    this.isWriting = true;
    try {
      for (const name in this.wrapped.props) {
        const isKnown = before
          ? Object.is(before[name], props[name])
          : this.hasStartedWith(name, props[name]);
        if (!isKnown) Reflect.set(this.element, name, props[name]);
      }
    } finally {
      this.isWriting = false;
    }
  }

  /** An element from a server's HTML may have been in use for a while. */
  private hasStartedWith(name: string, value: unknown): boolean {
    const { type, attribute } = this.wrapped.props[name];
    if (value === undefined) return true;
    if (!attribute || typeof value !== type) return false;
    const text = this.element.getAttribute(attribute);
    return type === "boolean" ? value === true && text !== null : text === String(value as string);
  }
}
