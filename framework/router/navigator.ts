import { beginActivity } from "../async/activity.ts";
import type { Block } from "../dom/block.ts";
import { DISPOSED } from "../reactivity/flags.ts";
import { onCleanup, Owner, raise, runWithOwner } from "../reactivity/owner.ts";
import { flush } from "../reactivity/queue.ts";
import { type Signal, signal } from "../reactivity/signal.ts";
import { untrack } from "../reactivity/untrack.ts";
import type { RouterUrl } from "./address.ts";
import type { Host } from "./host.ts";
import { type Level, matchRoutes } from "./match-routes.ts";
import { navigationSteps } from "./navigation.ts";
import { listRoutes } from "./route.ts";
import type { Stage, Visit } from "./visit.ts";

export interface NavigateOptions {
  /** Takes the place of the present history entry. */
  replace?: boolean | undefined;
  /** Kept with the history entry, and read as `url.value.state`. */
  state?: unknown;
  /** With false, the scroll position stays. */
  scroll?: boolean | undefined;
  /** With false, the focus stays. */
  focus?: boolean | undefined;
  /** Runs every loader again, whether or not its params have changed. */
  reload?: boolean | undefined;
}

export interface Navigation extends NavigateOptions {
  /** What began it: a router's start, Back or Forward, a write to `query`, a retry or a change of the routes. */
  cause?: "start" | "traverse" | "edit" | "refresh";
  /** Its target, which a redirect changes. */
  url: Signal<RouterUrl>;
  /** The routes that it has matched. */
  levels?: Level[];
  isCommitted?: boolean;
  /** Whether it may be animated. */
  transition?: boolean | undefined;
}

/** Runs one router's navigations, of which only the latest is alive. */
export class Navigator extends Owner implements Stage {
  shown = signal<Visit>();
  next = signal<Visit>();
  /** How far the first navigation is. */
  stage = signal<"pending" | "ready" | "broken">("pending");
  host!: Host;
  children!: Block;
  options!: { viewTransitions?: boolean | undefined };
  latest: Navigation | undefined;
  /** Owns what the latest navigation has started. */
  work: Owner | undefined;

  /** What is on show, from the outermost layout in. */
  visits(): Visit[] {
    const visits: Visit[] = [];
    for (let visit = this.shown.value; visit; visit = visit.shown.value) visits.push(visit);
    return visits;
  }

  match(url: RouterUrl): Level[] {
    return matchRoutes(listRoutes(this.children), url.pathname);
  }

  /** Goes through the present navigation again if it is under way, or else through the present URL. */
  refresh = (): void =>
    untrack(() => {
      const { latest, host } = this;
      const isUnderWay = host.navigating.value && !latest!.isCommitted;
      if (isUnderWay) void this.go(latest!.url.value, latest!);
      else void this.go(host.url.value, { cause: "refresh", replace: true });
    });

  /** Resolves to whether the page was shown. */
  go(url: RouterUrl, options: Omit<Navigation, "url">): Promise<boolean> {
    this.work?.dispose();
    const work = (this.work = new Owner(this));
    const navigation = (this.latest = { ...options, url: signal(url), levels: undefined });
    const steps = navigationSteps(this, navigation);
    const { navigating } = this.host;
    navigating.value = url;

    return new Promise((resolve) => {
      const endActivity = beginActivity();
      const finish = (isShown = false): void => {
        if (navigation === this.latest && this === (this.host.routers.at(-1) ?? this))
          navigating.value = undefined;
        endActivity();
        resolve(isShown);
      };
      runWithOwner(work, () => onCleanup(finish));

      // Not an async function: nothing may come between the check that it is the latest and its next step.
      const step = (advance: () => IteratorResult<unknown, boolean>): void => {
        flush();
        if (work.flags & DISPOSED) return;
        try {
          const { done, value } = runWithOwner(work, advance);
          if (!done) {
            return void Promise.resolve(value).then(
              (result) => step(() => steps.next(result)),
              (error) => step(() => steps.throw(error)),
            );
          }
          finish(value);
          if (value) return flush();
        } catch (error) {
          raise(error, this);
          if (this.stage.value === "pending") this.stage.value = "broken";
        }
        if (work.flags & DISPOSED) return;
        work.dispose();
        if (this.stage.value === "pending" && !this.host.followsRedirects) this.stage.value = "ready";
      };
      void Promise.resolve().then(() => step(() => steps.next()));
    });
  }
}
