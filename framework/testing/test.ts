import { test as base, type TestAPI } from "vitest";
import { clearHere } from "../data/cache/clear-cache.ts";
import { resetStores } from "../store/tooling.ts";

/** Vitest's `test`. Each test starts with an empty cache, and with every store, and what it has saved, back at its initial state. */
export const test = /* @__PURE__ */ base.extend<{ freshStores: void }>({
  freshStores: [
    // oxlint-disable-next-line no-empty-pattern -- Vitest reads a fixture's needs from this pattern.
    async ({}, use) => {
      await Promise.all([resetStores(), clearHere()]);
      await use();
    },
    { auto: true },
  ],
}) as unknown as TestAPI;
