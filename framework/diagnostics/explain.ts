import type { Section } from "./catalogue/entry.ts";
import * as catalogue from "./catalogue/index.ts";

type Catalogue = typeof catalogue;

/** The stable name of an error or a warning. */
export type Code = { [Part in keyof Catalogue]: keyof Catalogue[Part] }[keyof Catalogue];

/** The full message for a code: what went wrong, and how to mend it. */
export function explain(code: Code, values: readonly unknown[]): string {
  const { problem, fix } = Object.values<Section>(catalogue).find((section) => code in section)![code]!;
  const names: string[] = [];
  const text = `${problem} ${fix}`.replace(/\{([a-z]+)\}/gi, (_, name: string) => {
    if (!names.includes(name)) names.push(name);
    return String(values[names.indexOf(name)]);
  });
  return `[oriel ${code}] ${text}`;
}
