import { setReader } from "./graph.ts";
import { setStatement } from "./stale-reads.ts";

/** Runs `fn` without subscribing to what it reads. */
export function untrack<T>(fn: () => T): T {
  const outer = setReader(undefined);
  const statement = __DEV__ ? setStatement(undefined) : undefined;
  try {
    return fn();
  } finally {
    setReader(outer);
    if (__DEV__) setStatement(statement);
  }
}
