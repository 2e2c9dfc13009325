// The web components community's context protocol, which Lit and others speak.

export type ContextCallback = (value: unknown, unsubscribe?: () => void) => void;

export interface ContextRequest extends Event {
  context: unknown;
  /** The asking element, which `target` hides once the event has left its shadow root. */
  contextTarget?: EventTarget;
  callback: ContextCallback;
  subscribe?: boolean;
}

function send(type: string, from: EventTarget, fields: object): void {
  from.dispatchEvent(
    Object.assign(new Event(type, { bubbles: true, composed: true }), { contextTarget: from }, fields),
  );
}

/** Asks the providers above `from` for a context, and for its later values. */
export function requestContext(from: EventTarget, context: unknown, callback: ContextCallback): void {
  send("context-request", from, { context, callback, subscribe: true });
}

/** Tells those who asked too early that there is a new provider. */
export function announceProvider(from: EventTarget, context: unknown): void {
  send("context-provider", from, { context });
}
