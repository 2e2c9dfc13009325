import { fault } from "../diagnostics/report.ts";
import type { Component } from "../dom/types.ts";

export interface AppOptions {
  /** Takes each error that no `$catch` took. Without it they go to `reportError`. */
  onError?: (error: unknown) => void;
}

/** The root of an application, for `boot`. */
export interface App {
  readonly root: Component<object>;
  readonly options: AppOptions;
}

/** Makes the one root of an application. */
export function app(root: Component<object>, options: AppOptions = {}): App {
  if (__DEV__ && typeof root !== "function") throw fault("bad-root");
  // A function, so that using it as a tag or as a child ends in this error and not in a vague one.
  const misused = (): never => {
    throw fault("app-as-child");
  };
  return Object.assign(misused, { root, options });
}
