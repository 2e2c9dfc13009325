/** What `boot` waits for before it builds the root. */
const loads = /* @__PURE__ */ new Set<Promise<unknown>>();

/** Keeps the shell's splash up until `load` has settled, either way. */
export function delayBoot(load: Promise<unknown>): void {
  const settled: Promise<unknown> = Promise.allSettled([load]).then(() => loads.delete(settled));
  loads.add(settled);
}

export async function startupFinished(): Promise<void> {
  while (loads.size) await Promise.all(loads);
}
