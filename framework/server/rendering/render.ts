import { setImmediate } from "node:timers/promises";
import type { App } from "../../app/app.ts";
import { Gate } from "../../async/gates/gate.ts";
import { awaitRoot } from "../../async/gates/progress.ts";
import { adoptAsync } from "../../async/runs/async-view.ts";
import {
  type Cancellation,
  isGivingUp,
  SignalCancellation,
} from "../../controller/answering/cancellation.ts";
import { reportFailure } from "../../controller/answering/incoming-request.ts";
import { receive } from "../../controller/answering/received.ts";
import { HttpError } from "../../controller/http-error.ts";
import { fault } from "../../diagnostics/report.ts";
import type { Block } from "../../dom/block.ts";
import { build, type Region } from "../../dom/region.ts";
import { SERVER_ID } from "../../hydrate/format/marks.ts";
import { onCleanup, Owner, owner, runWithOwner } from "../../reactivity/owner.ts";
import { batch, flush } from "../../reactivity/queue.ts";
import { watch } from "../../reactivity/watcher.ts";
import type { RequestHost } from "../../router/hosts/request-host.ts";
import { failureOf } from "../../router/navigating/active-route.ts";
import type { Entry, PageResource } from "../data/page-data.ts";
import { incomingOf } from "../requests/incoming-request.ts";
import { createScope, currentScope, type RequestScope, runInScope } from "../requests/request-scope.ts";
import type { Renderable, RenderOptions } from "./types.ts";

/** The scope that the caller is in, if the render is for that request. */
function scopeFor({ request, url }: RenderOptions): RequestScope {
  const outer = currentScope();
  if (outer && (request ? request === outer.received.request() : url === undefined)) return outer;
  // Joined as text, since a path that starts with two slashes would otherwise name a host.
  const isPath = typeof url === "string" && url.startsWith("/");
  return createScope(
    receive(
      request ?? new Request(new URL(isPath ? `http://localhost${url}` : (url ?? "/"), "http://localhost")),
    ),
  );
}

/** One page on its way to being sent. It owns all that the page creates. */
export class Render extends Owner {
  options: RenderOptions;
  scope: RequestScope;
  /** Never opened, so nothing under it mounts. */
  gate: Gate;
  block!: Block;
  /** Made when the page first uses the router. */
  host: RequestHost | undefined;
  /** The HTTP status of the first error that a `$catch` took, if it had one. */
  errorStatus: number | undefined;
  /** Whether a `$catch` has taken an error, so that the page is not what it should be. */
  hasCaught = false;
  /** Once a stream has begun, a redirect is left to the browser's router. */
  hasAnswered = false;
  /** The async work in progress, each with the owner that began it. */
  work = new Set<{ owner: Owner | undefined }>();
  heads = new Set<Region>();
  /** The outcomes of `transfer`. */
  recorded: Entry[] = [];
  resources: PageResource[] = [];
  /** Development only: the values of `unsafeHTML`, whose nesting is not ours to check. */
  foreignMarkup = new Set<string>();
  /** Why the render has to stop. */
  failure: { error: unknown } | undefined;
  private uncaught = new Set<unknown>();
  private ids = 0;
  private hasWaited = false;
  private wake: (() => void) | undefined;

  constructor(options: RenderOptions) {
    super(undefined);
    this.options = options;
    this.scope = { ...scopeFor(options), render: this, recorded: this.recorded };
    this.gate = this.enter(() => new Gate(this));
  }

  enter<T>(fn: () => T): T {
    return runInScope(this.scope, () => runWithOwner(this, fn));
  }

  /** Builds the view, as far as that goes without waiting. */
  start(view: Renderable): void {
    if (typeof view !== "function") throw fault("bad-server-render");
    const { root = view as App["root"], options } = view as Partial<App>;
    this.catchError = (error) => {
      this.uncaught.add(error);
      try {
        runWithOwner(undefined, () => options?.onError?.(error));
        this.noteUncaught(error, !!options?.onError);
      } catch (thrown) {
        this.noteUncaught(thrown, false);
      }
    };

    this.enter(() => {
      if (this.options.signal) this.failOnAbort(new SignalCancellation(this.options.signal));
      this.failOnAbort(this.scope.received.cancellation);
      try {
        batch(() => runWithOwner(this.gate, () => this.buildRoot(root)));
      } catch (error) {
        this.catchError!(error);
      }
      watch(() => {
        if (!this.gate.waitCount.value) this.wake?.();
      });
    });
  }

  private buildRoot(root: App["root"]): void {
    this.block = build(adoptAsync(root), {});
    awaitRoot(this.block);
  }

  private failOnAbort(cancellation: Cancellation): void {
    if (cancellation.aborted) throw cancellation.reason;
    onCleanup(cancellation.listen(() => this.fail(cancellation.reason)));
  }

  /** Ids are counted for each page, so that the same page always has the same. */
  nextId(): string {
    this.ids++;
    return SERVER_ID + this.ids;
  }

  beginWork(): () => void {
    const one = { owner };
    this.work.add(one);
    this.hasWaited = true;
    return () => {
      this.work.delete(one);
      this.wake?.();
    };
  }

  fail(error: unknown): void {
    this.failure ??= { error };
    this.wake?.();
    // At once, since nobody may be waiting on a stream. Not from inside a view that is being built.
    queueMicrotask(() => this.end());
  }

  get redirect(): string | undefined {
    return this.hasAnswered ? undefined : this.host?.redirect;
  }

  /** Resolves when the root is ready and `test` holds, or on a redirect. */
  async until(test: () => boolean): Promise<void> {
    for (;;) {
      // One piece of work may lead to the next through a chain of promises that we cannot see.
      if (this.hasWaited) await setImmediate();
      flush();
      if (this.failure) throw this.failure.error;
      if (this.redirect || this.enter(() => !this.gate.waitCount.value && test())) return;
      await new Promise<void>((resolve) => {
        this.wake = resolve;
      });
      this.hasWaited = true;
    }
  }

  private report(error: unknown): void {
    if (!isGivingUp(error, this.scope.received.cancellation)) reportFailure(error, incomingOf(this.scope));
  }

  /** Hears of an error that the page shows a view for. */
  noteCaught(error: unknown): void {
    this.hasCaught = true;
    if (!(error instanceof HttpError)) this.report(error);
  }

  /** The first error that no `$catch` took is the render's outcome. Any that comes too late for that is reported. */
  private noteUncaught(error: unknown, hasAppHeard: boolean): void {
    if (!this.hasAnswered && !this.failure) return this.fail(error);
    if (this.failure && (error === this.failure.error || error instanceof HttpError)) return;
    // The app's own `onError` stands in for the log, but not for the server's.
    if (!hasAppHeard || incomingOf(this.scope).settings.onError) this.report(error);
  }

  end(): void {
    const router = this.host?.routers[0];
    // A route takes its own errors. One that no `$catch` took has gone its way already.
    for (const route of router ? [...router.shown.value, ...router.next.value] : []) {
      const failure = this.enter(() => failureOf(route));
      if (failure && !this.uncaught.has(failure.error)) this.noteCaught(failure.error);
    }
    runInScope(this.scope, () => this.dispose());
    // A promise or a timer may keep the scope for a while, and with it every piece of the page.
    this.block = [];
  }
}
