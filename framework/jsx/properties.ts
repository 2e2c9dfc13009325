/** Assignability ignores `readonly`. The identity of two generic signatures does not. */
type Identical<A, B> = (<T>() => T extends A ? 1 : 2) extends <T>() => T extends B ? 1 : 2 ? true : false;

type IfWritable<E, K extends keyof E> =
  Identical<Pick<E, K>, { -readonly [P in K]: E[P] }> extends true ? K : never;

/** The writable properties of `E`, less those named in `Except` and any index signature. */
export type WritableProperties<E, Except = never> = {
  [
    K in keyof E as K extends Except | number | symbol ? never : string extends K ? never : IfWritable<E, K>
  ]: E[K];
};

/** Like `Omit`, but keeps named members that an index signature would swallow. */
export type Without<T, Names> = { [K in keyof T as K extends Names ? never : K]: T[K] };

/** Properties that parse markup. `unsafeHTML` is the only way in for that. */
export type MarkupProperty = "innerHTML" | "outerHTML" | "srcdoc";

/** `prop:name` for each of the properties. */
export type ForcedProperties<Properties> = {
  [K in keyof Properties as `prop:${Exclude<K & string, MarkupProperty>}`]?: Properties[K] | undefined;
};
