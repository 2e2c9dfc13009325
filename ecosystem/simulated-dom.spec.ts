import { command, copyApp, expect, test } from "../e2e/support/index.ts";

for (const environment of ["jsdom", "happy-dom"]) {
  test(`an app's component tests pass in Vitest on ${environment}`, async () => {
    const vitest = [process.execPath, "node_modules/vitest/vitest.mjs", "run", "--environment", environment];
    expect(await command(copyApp("ecosystem/simulated-dom"), vitest)).toMatch(/Tests +12 passed \(12\)/);
  });
}
