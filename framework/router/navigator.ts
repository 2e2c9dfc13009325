import { beginActivity } from "../async/activity.ts";
import type { Block } from "../dom/block.ts";
import { DISPOSED } from "../reactivity/flags.ts";
import { Owner, raise, runWithOwner } from "../reactivity/owner.ts";
import { flush } from "../reactivity/queue.ts";
import { signal } from "../reactivity/signal.ts";
import { untrack } from "../reactivity/untrack.ts";
import type { RouterUrl } from "./address.ts";
import type { Host } from "./host.ts";
import { isServerRendered } from "./load-data.ts";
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
  url: RouterUrl;
  /** The routes that it has matched. */
  levels?: Level[];
  /** The visits whose pages it is building. */
  entering?: Visit[];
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
  /** Answers whoever waits for the latest navigation. */
  answer: ((isShown: boolean | Promise<boolean>) => void) | undefined;

  /** What is on show, from the outermost layout in. */
  visits(): Visit[] {
    const visits: Visit[] = [];
    for (let visit = this.shown.value; visit; visit = visit.shown.value) visits.push(visit);
    return visits;
  }

  match(url: RouterUrl): Level[] {
    return matchRoutes(listRoutes(this.children), url.pathname);
  }

  /** The navigation that is on its way to a page, if any. */
  uncommitted(): Navigation | undefined {
    return this.latest?.isCommitted || this.work!.flags & DISPOSED ? undefined : this.latest;
  }

  /** Starts the navigation that is under way anew, or else goes through the present URL again. */
  refresh = (): void =>
    untrack(() =>
      this.amend(this.uncommitted() ?? { url: this.host.url.value, cause: "refresh", replace: true }),
    );

  /** Goes on where the latest navigation was going. Whoever waits for that one now waits for this. */
  amend(navigation: Navigation): void {
    const { answer } = this;
    this.answer = undefined;
    const shown = this.go(navigation);
    answer?.(shown);
  }

  /** Resolves to whether the page was shown. */
  go(request: Navigation): Promise<boolean> {
    this.work?.dispose();
    const { host } = this;
    const work = (this.work = new Owner(this));
    const navigation = (this.latest = { ...request, levels: undefined, entering: undefined });
    const steps = navigationSteps(this, navigation);
    const endActivity = beginActivity();
    const shown = new Promise<boolean>((resolve) => (this.answer = resolve));
    // A first page that a server rendered is on show already, and its HTML says that nothing is under way.
    host.navigating.value = isServerRendered && navigation.cause === "start" ? undefined : navigation.url;

    const finish = (isShown = false): void => {
      if (this === host.routers.at(-1)) host.navigating.value = undefined;
      endActivity();
      this.answer?.(isShown);
    };
    work.cleanups = [finish];

    // Not an async function: nothing may come between the check that it is the latest and its next step.
    const step = (advance: () => IteratorResult<unknown, boolean>): void => {
      flush();
      if (work.flags & DISPOSED) return;
      try {
        const { done, value } = runWithOwner(work, advance);
        if (!done) {
          Promise.resolve(value).then(
            (result) => step(() => steps.next(result)),
            (error) => step(() => steps.throw(error)),
          );
        } else if (!value) {
          work.dispose();
          // A server has only a redirect to send, while a browser keeps its splash until it has left.
          if (!host.followsRedirects) this.stage.value = "ready";
        } else {
          finish(true);
          flush();
        }
      } catch (error) {
        work.dispose();
        host.stay();
        raise(error, this);
        if (this.stage.value === "pending") this.stage.value = "broken";
      }
    };
    void Promise.resolve().then(() => step(() => steps.next()));
    return shown;
  }
}
