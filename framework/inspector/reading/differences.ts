// What an action changed. State is immutable, so whatever is the same object in both is skipped.

export interface Difference {
  path: string;
  kind: "added" | "removed" | "changed";
  before?: unknown;
  after?: unknown;
}

type Fields = Record<string, unknown>;

const isPlain = (value: unknown): value is Fields =>
  typeof value === "object" && !!value && Object.getPrototypeOf(value) === Object.prototype;

function* ofFields(path: string, before: Fields, after: Fields): Generator<Difference> {
  for (const key of Object.keys({ ...before, ...after })) {
    const inner = path ? `${path}.${key}` : key;
    if (!Object.hasOwn(before, key)) yield { path: inner, kind: "added", after: after[key] };
    else if (!Object.hasOwn(after, key)) yield { path: inner, kind: "removed", before: before[key] };
    else yield* differences(before[key], after[key], inner);
  }
}

/** An item that is in only one list has come or gone, and the items after it have not changed for that. */
function* ofLists(path: string, before: unknown[], after: unknown[]): Generator<Difference> {
  const [wasThere, isThere] = [new Set(before), new Set(after)];
  let [from, to] = [0, 0];
  while (from < before.length || to < after.length) {
    const surplus = before.length - from - (after.length - to);
    if (surplus > 0 && (to === after.length || !isThere.has(before[from]))) {
      yield { path: `${path}[${from}]`, kind: "removed", before: before[from] };
      from++;
    } else if (surplus < 0 && (from === before.length || !wasThere.has(after[to]))) {
      yield { path: `${path}[${to}]`, kind: "added", after: after[to] };
      to++;
    } else {
      yield* differences(before[from], after[to], `${path}[${to}]`);
      from++;
      to++;
    }
  }
}

export function* differences(before: unknown, after: unknown, path = ""): Generator<Difference> {
  if (Object.is(before, after)) return;
  if (isPlain(before) && isPlain(after)) yield* ofFields(path, before, after);
  else if (Array.isArray(before) && Array.isArray(after)) yield* ofLists(path, before, after);
  else yield { path, kind: "changed", before, after };
}
