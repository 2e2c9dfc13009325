import { untrack } from "../reactivity/untrack.ts";
import { fingerprint } from "./fingerprint.ts";

/** Reads one thing that a loader mentions and that is declared outside it. The compiler lists them. */
export type Input = () => unknown;

/** What travels for a resource. Unless `complete`, the loader has read more than its inputs. */
export type ResourceRecord = [value: unknown, complete: boolean];

/** Reads each input. One may throw: the loader need not reach it, or only later. */
export function readInputs(inputs: Input[], describe?: (value: unknown) => unknown): unknown[] {
  return inputs.map((read) => {
    try {
      const value = read();
      return describe?.(value);
    } catch {
      return undefined;
    }
  });
}

/** Names a resource by its place in the source and by what it is given, so the order of creation is no matter. */
export function resourceKey(site: string, inputs: Input[]): string {
  const texts = untrack(() => readInputs(inputs, JSON.stringify));
  return `resource ${site} ${fingerprint(texts.join())}`;
}
