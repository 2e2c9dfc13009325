// What `props`, `events` and `methods` take, and the types that follow from them.

type AnyClass = abstract new (...args: any[]) => unknown;

/** Narrows the type of a prop, an event's detail or a method: `Array as PropType<Tab[]>`. */
export type PropType<T> = AnyClass & { readonly narrowedTo?: [T] };

/** One prop of an element. */
export interface PropOptions {
  /** `String`, `Number`, `Boolean`, `Array`, `Object` or any class. Without it, any value is taken. */
  type?: AnyClass;
  /** The only values that are allowed. It narrows the type to their union. */
  values?: readonly unknown[];
  /** The default, or a function that makes one for each instance. For a `Function` prop it is the default itself. */
  value?: unknown;
  /** The attribute's name, which is otherwise the prop's in kebab case. `false` for none. */
  attr?: string | false;
  /** Writes the value to the attribute. */
  reflect?: boolean;
  /** An event to send after each change, with the new value as its `detail`. */
  event?: string | (EventInit & { type: string });
}

/** One event that an element sends with `emit`. */
export interface EventOptions extends EventInit {
  /** The type of its `detail`, written like a prop's. */
  detail?: AnyClass;
}

export type PropSpecs = Record<string, AnyClass | PropOptions>;
export type EventSpecs = Record<string, EventOptions>;
export type MethodSpecs = Record<string, AnyClass>;

/** The values that a `type` stands for. */
export type ValueOf<Type> = "narrowedTo" extends keyof Type
  ? NonNullable<Type["narrowedTo"]> extends [infer Narrowed]
    ? Narrowed
    : never
  : Type extends StringConstructor | NumberConstructor | BooleanConstructor
    ? ReturnType<Type>
    : Type extends ArrayConstructor
      ? unknown[]
      : Type extends FunctionConstructor
        ? (...args: any[]) => unknown
        : Type extends ObjectConstructor
          ? Record<string, unknown>
          : Type extends abstract new (...args: any[]) => infer Instance
            ? Instance
            : unknown;

type Given<Spec> = Spec extends AnyClass
  ? ValueOf<Spec>
  : Spec extends { values: readonly (infer Allowed)[] }
    ? Allowed
    : Spec extends { type: infer Type }
      ? ValueOf<Type>
      : unknown;

type PropValue<Spec> = Spec extends BooleanConstructor | { type: BooleanConstructor } | { value: {} | null }
  ? Given<Spec>
  : Given<Spec> | undefined;

export type PropValues<Specs> = { -readonly [Name in keyof Specs]: PropValue<Specs[Name]> };

/** Holds each default to its prop's type. */
export type CheckedDefaults<Specs> = {
  [Name in keyof Specs]: Specs[Name] extends { value: unknown }
    ? { value: Readonly<Given<Specs[Name]>> | (() => Readonly<Given<Specs[Name]>>) } | AnyValue<Specs[Name]>
    : unknown;
};
type AnyValue<Spec> = unknown extends Given<Spec> ? unknown : never;

type EventName<Spec> = Spec extends { event: infer Name extends string }
  ? Name
  : Spec extends { event: { type: infer Name extends string } }
    ? Name
    : never;

/** The `detail` of each event, by the event's name. */
export type EventDetails<Props, Events> = {
  -readonly [Name in keyof Props as EventName<Props[Name]>]: PropValue<Props[Name]>;
} & {
  -readonly [Name in keyof Events]: Events[Name] extends { detail: infer Type } ? ValueOf<Type> : undefined;
};

export type Methods<Specs> = { readonly [Name in keyof Specs]: ValueOf<Specs[Name]> };
