import { warn } from "../diagnostics/report.ts";
import { type Block, insert, remove } from "../dom/block.ts";
import { props } from "../dom/components/props.ts";
import type { HostPlacement } from "../dom/placement.ts";
import { blueprint, build, Region } from "../dom/region.ts";
import { afterFlush } from "../reactivity/after-flush.ts";
import { manualCell } from "../reactivity/cell.ts";
import { Owner, runWithOwner } from "../reactivity/owner.ts";
import { Watcher } from "../reactivity/watcher.ts";
import { adoptSheets } from "./css.ts";
import { environment } from "./environment.ts";
import { PropValues } from "./prop-values.ts";

interface Deferred {
  promise: Promise<void>;
  resolve: () => void;
}

function deferred(): Deferred {
  let resolve!: () => void;
  const promise = new Promise<void>((settle) => (resolve = settle));
  return { promise, resolve };
}

/** Whether a block is an async view with another view on its way. Tracked. */
const isLoading = (block: Block & { isBusy?(): boolean }): boolean =>
  block instanceof Owner && (block.isBusy?.() || isLoading(block.content));

function attachShadow(host: HTMLElement, options: ShadowRootInit): ShadowRoot {
  try {
    // This also takes over, and empties, a root that came with the HTML.
    return host.attachShadow(options);
  } catch (error) {
    // A base class may have made one.
    if (!host.shadowRoot) throw error;
    return host.shadowRoot;
  }
}

/** Development only: the elements that have been shown, for hot reload. */
export const shown: Set<WeakRef<Instance>> = /* @__PURE__ */ new Set();

/** The life of one element: its view starts when it is connected, and ends when it has stayed away. */
export class Instance extends PropValues {
  /** The props as the view gets them. */
  viewCells = this.cells;
  container: HTMLElement | ShadowRoot | undefined;
  /** Owns the view while there is one. */
  root: HostPlacement | undefined;
  mounted = deferred();
  unmounted = deferred();

  connected(): void {
    if (environment?.delayStart?.(this) || !this.host.isConnected) return;
    this.root?.moves.push({});
    // Without a shadow root the styles go to the tree around it, which may be another one each time.
    if (!this.definition.shadow) this.adoptStyles(this.host.getRootNode() as Document);
    this.start();
  }

  disconnected(): void {
    // A move is a removal and an insertion. A view that a flag has started ends with that flag's tag.
    queueMicrotask(() => {
      if (!this.host.isConnected && !this.root?.parent) this.root?.dispose();
    });
  }

  adoptStyles(tree: DocumentOrShadowRoot): void {
    adoptSheets(tree, this.definition.styles);
  }

  makeContainer(): HTMLElement | ShadowRoot {
    const { host, definition } = this;
    if (!definition.shadow) return host;
    // Attaching a root would empty the one that holds the server's view.
    const shadow = environment?.hasServerView?.(this)
      ? host.shadowRoot!
      : attachShadow(host, definition.shadow);
    this.adoptStyles(shadow);
    return shadow;
  }

  /** Starts the view unless it is running, and gives its place. */
  start(parent?: Owner): Region {
    if (this.root) return this.root.content;
    const { host } = this;
    const root = new Owner(parent) as HostPlacement;
    this.root = root;
    root.host = host;
    root.moves = manualCell({});
    root.content = new Region(root);
    root.cleanups = [
      () => {
        remove(root.content);
        this.root = undefined;
        this.isLive = false;
        this.mounted = deferred();
        this.unmounted.resolve();
      },
    ];
    if (this.container) this.unmounted = deferred();
    else if (__DEV__) shown.add(new WeakRef(this));

    runWithOwner(root, () => {
      this.container ??= this.makeContainer();
      root.container = this.container;
      insert(this.container, root.content);
      for (const prop of Object.values(this.definition.props)) {
        if (__DEV__ && Object.hasOwn(host, prop.name)) warn("hidden-prop", prop.name, host.localName);
        this.reflect(prop);
      }
      this.isLive = true;
      this.whenCurrent(this.mounted.resolve);
      this.show();
    });
    return root.content;
  }

  show(): void {
    const { host, definition } = this;
    const body = (live: Record<string, unknown>): unknown => definition.view?.(live, host);
    // A warning about a body that was not compiled has only this name to give.
    if (__DEV__) Object.defineProperty(body, "name", { value: `<${host.localName}>` });
    const make = (): Block => build(body, props(this.viewCells));
    this.root!.content.show(blueprint(environment?.adoptView?.(this, make) ?? make));
  }

  /** Calls `done` once the view is connected, settled and up to date, or else when the view ends. */
  whenCurrent(done: () => void): void {
    const waiting = new Owner(this.root);
    const isBusy = (): unknown => this.root?.moves.value && (!this.host.isConnected || isLoading(this.root));
    waiting.cleanups = [done];
    const check = (): void => {
      if (!isBusy()) waiting.dispose();
    };
    afterFlush(waiting, () => new Watcher(waiting, check).start());
  }
}
