import type { AnyStore, Frozen } from "../../store/types.ts";

/** A synchronous method as its callers see it. */
export type Action<Method> = Method extends (...args: infer Args) => unknown
  ? (...args: { [Index in keyof Args]: Args[Index] | Frozen<Args[Index]> }) => void
  : never;

type Members = Record<string, any>;

/**
 * The store as its own code writes it. While `draftOf` gives a draft, that is the state. Otherwise each assignment
 * runs the action `set:name`.
 */
export function assigner<State>(
  store: AnyStore<State>,
  draftOf?: () => Members | undefined,
): { -readonly [Name in keyof State]: Frozen<State[Name]> } {
  const members = store as Members;
  const self = Object.create(store);
  for (const name of Object.keys(store)) {
    const get = (): unknown => (draftOf?.() ?? members)[name];
    const set = (value: unknown): void => {
      const draft = draftOf?.();
      if (draft) draft[name] = value;
      else members[`set:${name}`](value);
    };
    Object.defineProperty(self, name, { get, set, enumerable: true });
  }
  return self;
}

/** Makes an action of a method, whose result is dropped. Its `this` outlives the call, for a timer that it sets. */
export function action(
  methodFor: (self: any) => (...args: any[]) => unknown,
  storeOf: () => any,
): (state: any, ...args: unknown[]) => void {
  let draft: Members | undefined;
  let method: ReturnType<typeof methodFor> | undefined;
  return (state, ...args) => {
    // It is made once, since it may have state of its own, as a debounced function has.
    method ??= methodFor(assigner(storeOf(), () => draft));
    const outer = draft;
    draft = state;
    try {
      method(...args);
    } finally {
      draft = outer;
    }
  };
}
