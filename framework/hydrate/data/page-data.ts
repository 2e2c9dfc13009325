import { DATA, type Encoded, type PageData } from "../format/marks.ts";

/** Set once `boot` has found a page from a server. */
export let pageData: Map<string, Encoded[]> | undefined;

/** Takes the data that came with the page out of it. */
export function readPageData(target: ParentNode): void {
  const script = target.querySelector(`script[${DATA}]`);
  script?.remove();
  pageData = new Map(Object.entries(JSON.parse(script?.textContent ?? "{}") as PageData));
}

/** Adds what an element has brought. Its values go first, since it is about to start. */
export function addPageData(data: PageData): void {
  pageData ??= new Map();
  for (const [key, values] of Object.entries(data))
    pageData.set(key, [...values, ...(pageData.get(key) ?? [])]);
}

/** For tests, which serve many pages in one document. */
export function forgetPageData(): void {
  pageData = undefined;
}

/** The next value that was recorded under a key. */
export const takeValue = (key: string): Encoded | undefined => pageData?.get(key)?.shift();
