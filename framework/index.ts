export type { OrielError } from "./diagnostics/report.ts";

export { computed } from "./reactivity/computed.ts";
export { effect } from "./reactivity/effect.ts";
export { onCleanup, scope } from "./reactivity/owner.ts";
export { flush } from "./reactivity/queue.ts";
export { reactive } from "./reactivity/reactive.ts";
export { type ReadonlySignal, type Signal, signal } from "./reactivity/signal.ts";
export { untrack } from "./reactivity/untrack.ts";
