import { isReactive } from "../../reactivity/reactive.ts";
import type { RecordedArguments } from "../core.ts";
import { detach } from "../detach.ts";
import { handleOf } from "../drafts/handle.ts";
import { counterpartOf } from "../edits/counterpart.ts";
import { equal } from "../edits/equal.ts";
import { isSealed } from "../sealed-mark.ts";
import {
  bytesOf,
  type Container,
  type Data,
  emptyLike,
  get,
  hasSameParts,
  isContainer,
  isObject,
  keysOf,
  set,
  shallowCopy,
} from "../values.ts";

// An action that runs before its store has loaded is run again afterwards. By then the first run, or the
// caller, may have changed its arguments or made them frozen state. So they are recorded as they were given.

/** For each object that an early action was given, the one that its latest second run was given. */
const twins = /* @__PURE__ */ new WeakMap<object, object>();

const isWhole = (value: object): boolean => value instanceof Date || !!bytesOf(value);

const isIterator = (value: unknown): value is Iterator<unknown> =>
  isObject(value) && !isContainer(value) && Symbol.iterator in value && "next" in value;

function copyOfFields(fields: FormData | URLSearchParams): FormData | URLSearchParams {
  const copy = fields instanceof FormData ? new FormData() : new URLSearchParams();
  fields.forEach((value, name) => copy.append(name, value as string));
  return copy;
}

const isFields = (value: object): value is FormData | URLSearchParams =>
  value instanceof FormData || value instanceof URLSearchParams;

/** Notes in `records` what `value` and its parts hold now. State cannot change, and needs no record. */
function record(value: unknown, records: Map<object, object>): void {
  if (!isObject(value) || isSealed(value) || records.has(value)) return;
  if (isContainer(value)) {
    const parts = shallowCopy(value);
    records.set(value, parts);
    for (const key of keysOf(parts)) record(get(parts, key), records);
  } else if (isWhole(value)) {
    records.set(value, structuredClone(value));
  } else if (isFields(value)) {
    records.set(value, copyOfFields(value));
  } else if (isReactive(value)) {
    records.set(value, detach(value) as object);
  }
}

/** An iterator can be read only once, so what it gives is kept in `taken`. It may be endless, so not in advance. */
function* replay(
  source: Iterator<unknown>,
  taken: unknown[],
  prepare: (value: unknown) => unknown,
  records: Map<object, object>,
): Generator<unknown> {
  for (const value of taken) yield prepare(value);
  for (let step = source.next(); !step.done; step = source.next()) {
    record(step.value, records);
    taken.push(step.value);
    yield step.value;
  }
}

/**
 * Records the arguments of a call on `state`. A run on another state gets each object itself if it is as it was,
 * or else a copy, and for an item of the state, the same item in the other state.
 */
export function recordArguments(args: unknown[], state: Data, id: string): RecordedArguments {
  const records = new Map<object, object>();
  for (const arg of args) record(arg, records);
  const taken = args.map((): unknown[] => []);
  const handOver = (prepare: (value: unknown) => unknown): unknown[] =>
    args.map((arg, index) => (isIterator(arg) ? replay(arg, taken[index], prepare, records) : prepare(arg)));

  function restore(value: unknown, now: Data, restored: Map<object, object>): unknown {
    if (!isObject(value)) return value;
    const recorded = records.get(value);
    if (!recorded) return counterpartOf(value, state, now, id) ?? twins.get(value) ?? value;
    if (isWhole(value))
      return !Object.isFrozen(value) && equal(value, recorded) ? value : structuredClone(recorded);
    if (isFields(recorded)) return copyOfFields(recorded);
    if (!isContainer(recorded)) return recorded;
    if (restored.has(value)) return restored.get(value);

    const copy = emptyLike(recorded);
    restored.set(value, copy);
    for (const key of keysOf(recorded)) set(copy, key, restore(get(recorded, key), now, restored));
    const isIntact = !isSealed(value) && !handleOf(value) && hasSameParts(copy, value as Container);
    const result = isIntact ? value : copy;
    restored.set(value, result);
    twins.set(value, result);
    return result;
  }

  return {
    first: handOver((arg) => arg),
    again(now) {
      const restored = new Map<object, object>();
      return handOver((arg) => restore(arg, now, restored));
    },
  };
}
