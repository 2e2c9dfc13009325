import { fault } from "../diagnostics/report.ts";
import { isReactive } from "../reactivity/reactive.ts";
import { draftBehind } from "./draft.ts";
import { MAX_DEPTH } from "./seal.ts";
import { type Container, get, isContainer, isObject, keysOf, set, shallowCopy } from "./values.ts";

function hasSameParts(a: Container, b: Container): boolean {
  if (Array.isArray(a))
    return (
      a.length === (b as unknown[]).length &&
      a.findIndex((item, index) => !Object.is(item, (b as unknown[])[index])) < 0
    );
  const [keys, otherKeys] = [keysOf(a), keysOf(b)];
  return hasSameParts(keys, otherKeys) && keys.every((key) => Object.is(get(a, key), get(b, key)));
}

/**
 * Plain data for a value that is or holds drafts. Whatever has not changed keeps its identity. Unless this is
 * `final`, the drafts and the action's new objects are copied, so that the action can go on changing them.
 */
export function undraft<T>(value: T, final?: boolean, depth = 0): T {
  if (!isObject(value)) return value;
  const draft = draftBehind(value);
  if (draft && !draft.touched) return draft.base as T;
  const source = draft?.copy ?? value;
  if (Object.isFrozen(source) || !isContainer(source) || isReactive(source)) return source as T;
  if (depth > MAX_DEPTH) throw fault("circular-state", MAX_DEPTH);

  let result = final ? source : shallowCopy(source);
  if (result instanceof Set) {
    result = new Set([...result].map((member) => undraft(member, final, depth + 1)));
  } else if (Array.isArray(result)) {
    const before = (draft?.base ?? []) as unknown[];
    for (let index = 0; index < result.length; index++) {
      if (result[index] !== before[index]) result[index] = undraft(result[index], final, depth + 1);
    }
  } else {
    for (const key of keysOf(result)) {
      const part = get(result, key);
      if (isObject(part)) set(result, key, undraft(part, final, depth + 1));
    }
  }
  return (draft && hasSameParts(result, draft.base) ? draft.base : result) as T;
}
