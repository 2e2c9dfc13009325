import type { Page } from "playwright";
import { table } from "./report.ts";
import { median } from "./statistics.ts";

declare const measureScale: typeof import("./oriel-scale/main.tsx").measureScale;

const COUNTS = [10_000, 100_000];

/** Compares the script time for each row at two sizes, by turns. */
export async function scale(page: Page): Promise<string> {
  const samples = COUNTS.map((): Record<string, number>[] => []);
  await page.evaluate((count) => measureScale(count), COUNTS[0]);
  for (let round = 0; round < 5; round++) {
    for (const [index, count] of COUNTS.entries())
      samples[index].push(await page.evaluate((rows) => measureScale(rows), count));
  }
  const rows = Object.keys(samples[0][0]).map((name) => {
    const [small, large] = samples.map((runs) => median(runs.map((times) => times[name])));
    return [name, small.toFixed(2), large.toFixed(2), (large / small).toFixed(2)];
  });
  return table(["µs for each row", "10,000 rows", "100,000 rows", "Ratio"], rows);
}
