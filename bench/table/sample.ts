import type { Page } from "playwright";
import type { Operation, SeenRow } from "./operations.ts";

/** In milliseconds. */
export interface Sample {
  script: number;
  total: number;
}

/** Runs in the page. It names no inner function, since the tool that runs TypeScript would wrap one. */
async function clickAndTime(selector: string): Promise<Sample & { json: string }> {
  // Rows are read as markup: touching their cells would make wrappers, which the contender then pays to collect.
  const body = document.querySelector("tbody")!;
  const target = document.querySelector<HTMLElement>(selector)!;
  const nodes = new Map([...body.rows].map((row, index) => [row, index]));
  const markup = [body.innerHTML];
  gc!({ type: "minor" });
  await new Promise((resolve) => requestAnimationFrame(() => setTimeout(resolve)));

  const start = performance.now();
  target.click();
  // Every contender has rendered within this many microtasks, or the check of the DOM fails.
  for (let tick = 0; tick < 8; tick++) await Promise.resolve();
  const script = performance.now() - start;
  void document.body.offsetHeight;
  const total = performance.now() - start;

  markup.push(body.innerHTML);
  const origins = [...body.rows].map((row) => nodes.get(row) ?? -1);
  // Painting must be over before another contender is timed.
  await new Promise((resolve) => requestAnimationFrame(() => setTimeout(resolve)));
  return { script, total, json: JSON.stringify([markup, origins]) };
}

const ROW =
  /<tr(?: class="(danger)?")?><td class="col-md-1">(\d+)<\/td><td class="col-md-4"><a>(\w+ \w+ \w+[ !]*)<\/a><\/td><td class="col-md-1"><a><span class="remove" aria-hidden="true"><\/span><\/a><\/td><td class="col-md-6"><\/td><\/tr>/g;

function readRows(markup: string, origins?: number[]): SeenRow[] {
  return [...markup.replace(/<!--.*?-->/g, "").matchAll(ROW)].map(([, selected, id, label], index) => ({
    id: +id,
    label,
    selected: !!selected,
    node: origins?.[index] ?? index,
  }));
}

export async function click(page: Page, selector: string): Promise<void> {
  await page.evaluate(async (target) => {
    document.querySelector<HTMLElement>(target)!.click();
    await new Promise((resolve) => requestAnimationFrame(() => setTimeout(resolve)));
  }, selector);
}

/** Times an operation, and throws unless it leaves the right rows in the right elements. */
export async function sample(page: Page, operation: Operation, round = 0): Promise<Sample[]> {
  const { prepare, repeats } = operation;
  if (!round || repeats === 1) for (const selector of prepare) await click(page, selector);
  await page.evaluate(() => gc!());
  const samples: Sample[] = [];
  for (let repeat = round * repeats; repeat < (round + 1) * repeats; repeat++) {
    const { json, ...times } = await page.evaluate(clickAndTime, operation.target(repeat));
    const [[before, after], origins] = JSON.parse(json) as [string[], number[]];
    const rows = readRows(after, origins);
    const expected = operation.expected(readRows(before), repeat);
    const isWrong = (row: SeenRow, index: number): boolean =>
      Object.entries(expected[index]).some(([key, value]) => row[key as keyof SeenRow] !== value);
    if (
      new Set(rows.map(({ id }) => id)).size !== expected.length ||
      origins.length !== expected.length ||
      rows.some(isWrong)
    ) {
      throw new Error(`${page.url()} has the wrong rows after "${operation.name}": ${after.slice(0, 400)}`);
    }
    samples.push(times);
  }
  return samples;
}

/** The JavaScript heap in bytes, after a full collection. */
export async function heapSize(page: Page): Promise<number> {
  const session = await page.context().newCDPSession(page);
  for (let pass = 0; pass < 3; pass++) await session.send("HeapProfiler.collectGarbage");
  const { usedSize } = await session.send("Runtime.getHeapUsage");
  await session.detach();
  return usedSize;
}
