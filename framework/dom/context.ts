import { computed } from "../reactivity/computed.ts";
import { isSignal } from "../reactivity/is-signal.ts";
import { onCleanup, owner, requireOwner, runWithOwner, setOwner } from "../reactivity/owner.ts";
import { Provision } from "../reactivity/provider.ts";
import { type ReadonlySignal, signal } from "../reactivity/signal.ts";
import { untrack } from "../reactivity/untrack.ts";
import { Watcher } from "../reactivity/watcher.ts";
import { type Block, edgeNode, nodesOf } from "./block.ts";
import {
  announceProvider,
  type ContextCallback,
  type ContextRequest,
  requestContext,
} from "./context-protocol.ts";
import { onMount } from "./mount.ts";
import { containerOf, type Placement } from "./placement.ts";
import type { Reaching } from "./portal.ts";

/** Names a value that components hand down to those inside them. */
export interface Context<T> {
  readonly defaultValue: T;
  /** What identifies it in `context-request` events. */
  readonly key: unknown;
}

/** Makes a context. Give a `key` to share it with another library's context of the same key. */
export function createContext<T>(defaultValue: T, key?: unknown): Context<T>;
export function createContext<T = undefined>(): Context<T | undefined>;
export function createContext(defaultValue?: unknown, key?: unknown): Context<unknown> {
  const context = { defaultValue, key };
  context.key ??= context;
  return context;
}

/** For each request on its way down, the innermost provider that it has passed. */
const innermost = /* @__PURE__ */ new WeakMap<Event, ContextProvider>();

class ContextProvider extends Provision implements Reaching {
  key: unknown;
  source: ReadonlySignal<unknown>;
  /** The providing component's view, once it is built. */
  content: Block | undefined;
  subscribers = new Map<ContextCallback, Watcher>();

  constructor(key: unknown, source: ReadonlySignal<unknown>) {
    super(owner);
    this.key = key;
    this.source = source;
  }

  /**
   * Answers requests from inside a block. Its nodes change, so each request is watched on its way down, and
   * met on its way back up at the node where it leaves the block.
   */
  reach(block: Block | undefined, container: EventTarget): void {
    const intercept = (event: Event): void => {
      const covered = block ?? this.content;
      if ((event as ContextRequest).context !== this.key || !covered) return;
      const path = event.composedPath();
      const exit = nodesOf(covered).find((node) => path.includes(node));
      if (!exit) return;
      innermost.set(event, this);
      const meet = (seen: Event): unknown =>
        seen === event && innermost.get(event) === this && this.answer(event as ContextRequest);
      exit.addEventListener(event.type, meet);
      queueMicrotask(() => exit.removeEventListener(event.type, meet));
    };
    container.addEventListener("context-request", intercept, true);
    onCleanup(() => container.removeEventListener("context-request", intercept, true));
  }

  answer(request: ContextRequest): void {
    const { callback } = request;
    request.stopImmediatePropagation();
    if (!request.subscribe) return untrack(() => callback(this.source.value));
    // A subscriber that asks again must get the same function, or it takes us for a new provider.
    let watcher = this.subscribers.get(callback);
    if (!watcher) {
      const unsubscribe = (): void => {
        this.subscribers.delete(callback);
        watcher!.dispose();
      };
      watcher = new Watcher(this, () => {
        const { value } = this.source;
        runWithOwner(undefined, () => callback(value, unsubscribe));
      });
      this.subscribers.set(callback, watcher);
    }
    watcher.run();
  }
}

/** Gives a context a value, or a signal of one, for the rest of this component and all that it renders. */
export function provide<T>(context: Context<T>, value: NoInfer<T> | ReadonlySignal<NoInfer<T>>): void {
  const container = containerOf(requireOwner("provide"));
  const provider = new ContextProvider(context.key, isSignal(value) ? value : computed(() => value));
  setOwner(provider);
  if (container) provider.reach(undefined, container);
  onMount(() => provider.content && announceProvider(edgeNode(provider.content), context.key));
}

/** The value of the nearest provider above, or the context's default, as a signal. */
export function consume<T>(context: Context<T>): ReadonlySignal<T> {
  const elements: EventTarget[] = [];
  let fallback: ReadonlySignal<unknown> | undefined;
  for (let above: Placement | undefined = requireOwner("consume"); above && !fallback; above = above.parent) {
    // A portal's target is not what the view belongs to.
    if (above.container && !above.isShown) elements.push(above.container);
    if (above instanceof ContextProvider && above.key === context.key) fallback = above.source;
  }
  if (fallback && !elements.length) return fallback as ReadonlySignal<T>;

  // An element in between may be another library's provider.
  const answer = signal<{ value: unknown }>();
  let unsubscribe: (() => void) | undefined;
  let answered = false;
  const callback: ContextCallback = (value, next) => {
    if (next !== unsubscribe) unsubscribe?.();
    unsubscribe = next;
    answered = true;
    answer.value = { value };
  };
  function ask(event?: Event): void {
    if (event && (event as ContextRequest).context !== context.key) return;
    answered = false;
    untrack(() => elements.some((element) => (requestContext(element, context.key, callback), answered)));
  }
  ask();
  document.addEventListener("context-provider", ask, true);
  onCleanup(() => {
    document.removeEventListener("context-provider", ask, true);
    unsubscribe?.();
  });
  return computed(() => (answer.value ?? fallback ?? { value: context.defaultValue }).value as T);
}
