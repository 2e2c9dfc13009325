import { unflatten } from "devalue";
import { hydration } from "./hydration.ts";
import { DATA, type PageData } from "./marks.ts";

/** Set once `boot` has found a page from a server. */
export let pageData: Map<string, unknown[]> | undefined;

/** Takes the data that came with the page out of it. */
export function readPageData(target: ParentNode): void {
  const script = target.querySelector(`script[${DATA}]`);
  script?.remove();
  pageData = new Map(Object.entries(JSON.parse(script?.textContent ?? "{}") as PageData));
}

const revive = (flat: unknown): { value: unknown } => ({ value: unflatten(flat as unknown[]) });

/** The next value that was recorded under a key. */
export function takeValue(key: string): { value: unknown } | undefined {
  const values = pageData?.get(key);
  return values?.length ? revive(values.shift()) : undefined;
}

/** A copy of the one value under a key, for as long as the page is being hydrated. */
export function copyValue(key: string): { value: unknown } | undefined {
  return hydration && pageData?.has(key) ? revive(pageData.get(key)![0]) : undefined;
}
