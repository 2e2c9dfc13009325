import { Session } from "node:inspector/promises";
import { afterAll, expect, test } from "vitest";

// The engine counts how often each block of code runs, which measures work with no clock. It counts only in code
// that is loaded afterwards.
const session = new Session();
session.connect();
await session.post("Profiler.enable");
await session.post("Profiler.startPreciseCoverage", { callCount: true, detailed: true });
afterAll(() => session.disconnect());

const { translate } = await import("../translate.ts");
const { compile } = await import("../../compiler/compile.ts");

async function blocksRunFor(source) {
  await session.post("Profiler.takePreciseCoverage");
  compile(translate(source, "a.bio").text, { filename: "a.tsx" });
  const { result } = await session.post("Profiler.takePreciseCoverage");
  const ours = result.filter(({ url }) => url.includes("/framework/"));
  return ours
    .flatMap(({ functions }) => functions.flatMap(({ ranges }) => ranges))
    .reduce((sum, { count }) => sum + count, 0);
}

const times = (count, write) => Array.from({ length: count }, (_, index) => write(index)).join("\n");

test.each([
  [
    "tags",
    (n) => `component <A n={0}>${times(n, () => "<p class={this.n} --click(this.n++)>${this.n}</p>")}</A>`,
  ],
  [
    "conditions",
    (n) => `component <A n={0}>${times(n, (i) => `<p --if(this.n > ${i})>a</p><p --else>b</p>`)}</A>`,
  ],
  ["members", (n) => `component <A ${times(n, (i) => `m${i}={0}`)}>${times(n, (i) => `\${this.m${i}}`)}</A>`],
  ["declarations", (n) => times(n, (i) => `export component <A${i} @in text>\${this.text}</A${i}>`)],
  [
    "cases",
    (n) =>
      `component <A n={0}>${times(n, (i) => `<p --click:c${i} />`)}<script>${times(n, (i) => `case "click:c${i}": this.n = ${i};`)}</script></A>`,
  ],
])(
  "four times as many %s take about four times the work",
  async (_, write) => {
    const ratio = (await blocksRunFor(write(600))) / (await blocksRunFor(write(150)));
    expect(ratio).toBeGreaterThan(3);
    expect(ratio).toBeLessThan(5);
  },
  30_000,
);
