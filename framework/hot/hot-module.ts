import { Owner, runOrDispose } from "../reactivity/owner.ts";
import { type Body, HotComponent } from "./hot-component.ts";
import { Instance } from "./instance.ts";
import { isSameVersion, type Version } from "./version.ts";

type Exports = Record<string, unknown>;

/** The part of Vite's `import.meta.hot` that is used here. */
interface HotContext {
  data: { oriel?: HotModule };
  on(event: "vite:beforeUpdate", listener: () => void): void;
  prune(listener: () => void): void;
  invalidate(): void;
}

/** How to treat a module-level call of one of Oriel's functions. The plugin's table of rules explains each. */
interface Rule {
  owned?: boolean;
  once?: boolean;
  boots?: boolean;
  redefine?: Body;
}

let hasUpdated = false;
let hasFailedToBoot = false;

/** One module across all its edits. Each run registers its definitions, and gets back those that can stay. */
class HotModule {
  local = Instance.local;
  private context!: HotContext;
  private exports: Promise<Exports> | undefined;
  private components = new Map<string, HotComponent>();
  private calls = new Map<string, { version: Version; result: unknown; owner: Owner | undefined }>();
  private seen = new Set<string>();
  private swaps: (() => void)[] = [];

  begin(context: HotContext): this {
    this.context = context;
    this.seen.clear();
    this.swaps = [];
    context.on("vite:beforeUpdate", () => {
      hasUpdated = true;
      if (hasFailedToBoot) location.reload();
    });
    context.prune(() => this.endCalls(() => true));
    return this;
  }

  component(key: string, version: Version, body: Body): Body {
    const known = this.components.get(key);
    if (known) this.swaps.push(() => known.replace(body, version));
    else this.components.set(key, new HotComponent(body, version));
    return this.components.get(key)!.standIn;
  }

  /** Stands for `fn` in one call. An unchanged call gives its earlier result. */
  call(key: string, version: Version, fn: Body, { owned, once, boots, redefine }: Rule): Body {
    return (...args) => {
      this.seen.add(key);
      const known = this.calls.get(key);
      if (known && isSameVersion(known.version, version)) return known.result;
      if (known && once) {
        location.reload();
        return known.result;
      }

      this.endCalls((other) => other === key);
      // On the first load it is the real function, which refuses a name that is defined twice.
      const run = (): unknown => (hasUpdated && redefine ? redefine.apply(known?.result, args) : fn(...args));
      const owner = owned ? new Owner(undefined) : undefined;
      let result = owner ? runOrDispose(owner, run) : run();
      if (boots) result = watchBoot(result);
      this.calls.set(key, { version, result, owner });
      return result;
    };
  }

  /** The module has run to its end, so all that its components name is there. */
  commit(url: string): void {
    this.endCalls((key) => !this.seen.has(key));
    for (const swap of this.swaps) swap();
    // In a worker, Firefox refuses to import a module that is still running.
    this.exports ??= Promise.resolve().then(() => import(/* @vite-ignore */ url));
  }

  /** Importers hold the earlier exports, so they have to run again unless those are still the same. */
  async accept(next: Exports | undefined): Promise<void> {
    if (!next) return;
    const earlier = this.exports;
    this.exports = Promise.resolve(next);
    const previous = (await earlier) ?? {};
    const names = Object.keys({ ...previous, ...next });
    if (names.some((name) => !Object.is(previous[name], next[name]))) this.context.invalidate();
  }

  private endCalls(test: (key: string) => boolean): void {
    for (const [key, { owner }] of this.calls) {
      if (!test(key)) continue;
      owner?.dispose();
      this.calls.delete(key);
    }
  }
}

const watchBoot = (booted: unknown): Promise<unknown> =>
  Promise.resolve(booted).catch((error: unknown) => {
    hasFailedToBoot = true;
    throw error;
  });

export function hotModule(context: HotContext): HotModule {
  context.data.oriel ??= new HotModule();
  return context.data.oriel.begin(context);
}
