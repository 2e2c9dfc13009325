import { contentsOf, type Entry } from "../../reading/entries.ts";
import { briefly, summarise } from "../../reading/summary.ts";
import type { Item, Items } from "./tree-rows.ts";

function childrenOf(value: unknown): Items | undefined {
  try {
    const contents = contentsOf(value, briefly);
    // Tried now, so that a value which refuses to be taken apart is a leaf.
    contents?.first(1);
    return contents && { count: contents.count, first: (limit) => valueItems(contents.first(limit)) };
  } catch {
    return undefined;
  }
}

function evaluated({ name, holder, evaluate }: Entry): Entry {
  try {
    return { name, holder, value: evaluate!() };
  } catch (error) {
    return { name, holder, value: error, isError: true };
  }
}

export function valueItem(entry: Entry, key: string): Item {
  const { name, value, holder: badge } = entry;
  if (entry.evaluate)
    return {
      key,
      name,
      badge,
      text: "evaluate",
      tone: "lazy",
      evaluate: () => valueItem(evaluated(entry), key),
    };
  const tone = entry.isError ? "error" : value === null ? "undefined" : typeof value;
  return { key, name, badge, tone, text: summarise(value), children: childrenOf(value) };
}

/** `scope` keeps what the user has opened or evaluated in one list from carrying over to the next. */
export function valueItems(entries: Entry[], scope: string | number = ""): Item[] {
  // Two hooks may declare the same name, and two keys of a map may read the same.
  const uses = new Map<string, number>();
  return entries.map((entry) => {
    const use = uses.get(entry.name) ?? 0;
    uses.set(entry.name, use + 1);
    return valueItem(entry, `${scope}:${use}:${entry.name}`);
  });
}

export const fieldItems = (fields: object): Item[] =>
  valueItems(Object.entries(fields).map(([name, value]) => ({ name, value })));
