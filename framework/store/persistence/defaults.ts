import { type Data, isData } from "../values.ts";

/**
 * Adds to `saved` the defaults that are new, at any depth of plain objects. `known` has the paths of the
 * defaults that were offered before, and gains the rest: a known default that is absent has been deleted.
 */
export function addDefaults(saved: Data, defaults: Data, known: Set<string>, path: string[] = []): Data {
  for (const [key, value] of Object.entries(defaults)) {
    const name = JSON.stringify([...path, key]);
    const present = Object.hasOwn(saved, key);
    const own = present && saved[key];
    const filled = isData(value) && addDefaults(isData(own) ? own : {}, value, known, [...path, key]);
    if (!present && !known.has(name)) saved = { ...saved, [key]: value };
    else if (filled && isData(own) && filled !== own) saved = { ...saved, [key]: filled };
    known.add(name);
  }
  return saved;
}
