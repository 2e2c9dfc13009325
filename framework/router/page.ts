import { Head } from "../app/head.ts";
import { adoptAsync, AsyncView } from "../async/async-view.ts";
import { Catcher } from "../async/catcher.ts";
import { type Failure, raiseFailure } from "../async/failure.ts";
import { Gate, hold, warnIfSlow } from "../async/gate.ts";
import { awaitRoot } from "../async/progress.ts";
import { type Block, createText } from "../dom/block.ts";
import { props } from "../dom/props.ts";
import { blueprint, build, Region, slot } from "../dom/region.ts";
import type { Component, View } from "../dom/types.ts";
import { cell, manualCell } from "../reactivity/cell.ts";
import { computed } from "../reactivity/computed.ts";
import { onCleanup, Owner, owner, runWithOwner } from "../reactivity/owner.ts";
import { offer } from "../reactivity/provider.ts";
import { type ReadonlySignal, signal } from "../reactivity/signal.ts";
import { untrack } from "../reactivity/untrack.ts";
import { watch } from "../reactivity/watcher.ts";
import type { PageProps } from "./route.ts";
import { defaultErrorView, titleView } from "./views.ts";
import { type Stage, VISIT, type Visit } from "./visit.ts";

function showTitle(read: () => string): void {
  build(Head, { children: blueprint(() => titleView(read)) as unknown as View });
}

function hasCatchAbove(from: Owner | undefined): boolean {
  while (from && !(from instanceof Catcher && from.options.catches)) from = from.parent;
  return !!from;
}

/** The place of a route's view, of its fallback, or of its error view. */
export class Page extends Region {
  /** Whether its outlet shows it. */
  open = signal(false);
  /** The view, once all that it waits for is ready. */
  ready = signal<Block>();
  failure!: ReadonlySignal<Failure | undefined>;
  visit!: Visit;
  /** It does its own waiting. */
  progress = null;

  isShown(): boolean {
    return this.open.value;
  }

  /** The async components that the view consists of. */
  roots(): AsyncView[] {
    const roots: AsyncView[] = [];
    for (
      let block = this.ready.value;
      block instanceof Owner && !(block instanceof Page);
      block = block.content
    )
      if (block instanceof AsyncView) roots.push(block);
    return roots;
  }

  /** Whether it has something to show. */
  isPresentable(): boolean {
    return !!(this.ready.value ?? this.failure.value ?? this.visit.route.pageFlags.$fallback);
  }

  /** Whether it shows what its present params call for, or an error. */
  isSettled(): boolean {
    return (
      !!this.failure.value || (!!this.ready.value && !this.roots().some((root) => root.restarting.value))
    );
  }
}

function buildView(visit: Visit, reload: () => void): Block {
  const { route, load } = visit;
  const given = props({
    params: cell(() => load.value.params),
    data: cell(() => load.value.outcome.value!.data),
    children: blueprint(() => outlet(visit, reload)),
  }) as unknown as PageProps;

  // First, so that a title from the page's own <Head> stands over it.
  if (route.props.title) {
    showTitle(() => {
      const { title = "" } = route.props;
      return typeof title === "function" ? title(given) : title;
    });
  }
  return slot(() => {
    const component = adoptAsync(route.props.component as Component<PageProps> | undefined);
    return component ? blueprint(() => build(component, given)) : given.children;
  });
}

function fillPage(page: Page, reload: () => void): void {
  const { visit } = page;
  const { $fallback, $catch } = visit.route.pageFlags;
  offer(VISIT, visit);

  /** The latest error from inside, caught or not. */
  const lastError = signal<Failure>();
  const crash = signal<Failure>();
  // With no `$catch` anywhere, an error in a page that is on show is reported and the page lives on.
  const catcher: Catcher = new Catcher(owner!, {
    catches: !!$catch || hasCatchAbove(page),
    onError: (error) => (lastError.value = { error, retry: reload }),
    discard: () => gate.dispose(),
    rebuild: reload,
  });
  const gate = new Gate(catcher);

  const unreported = computed(
    () => visit.load.value.outcome.value?.failure ?? crash.value ?? catcher.failures.value[0],
  );
  const hasRejected = (root: AsyncView): boolean =>
    !root.restarting.value && root.stage.value !== "pending" && !!root.next;
  page.failure = computed(
    () =>
      unreported.value ?? (lastError.value && page.roots().some(hasRejected) ? lastError.value : undefined),
  );

  const isLoaded = computed(() => "data" in (visit.load.value.outcome.value ?? {}));
  watch(() => {
    if (!isLoaded.value) return;
    runWithOwner(gate, () => {
      try {
        const view = buildView(visit, reload);
        awaitRoot(view);
        gate.whenSettled(() => (page.ready.value = view));
      } catch (error) {
        gate.dispose();
        crash.value = { error, retry: reload };
      }
    });
  });

  const retry = (): void =>
    untrack(() => catcher.failures.value[0] && !catcher.crash) ? catcher.retry() : reload();
  const standIn = new Region(owner);
  const fallback = $fallback && blueprint(() => $fallback);
  watch(() => {
    const failure = page.failure.value;
    const view = !failure && page.ready.value;
    const errorView = (): unknown =>
      (($catch?.() ?? defaultErrorView) as typeof defaultErrorView)(failure!.error, retry);
    gate.open.value = !!view;
    standIn.show(failure ? blueprint(errorView) : view ? undefined : fallback);
    page.swap(view || standIn);
  });
  // Only once it is open: until then a later navigation may still take its place.
  watch(
    () =>
      !$catch &&
      page.open.value &&
      unreported.value &&
      raiseFailure(owner!, { error: unreported.value.error, retry }),
  );

  const { pages } = visit;
  pages.push([...pages.current, page]);
  onCleanup(() => pages.push(pages.current.filter((other) => other !== page)));
  if (__DEV__) {
    warnIfSlow(`The route "${visit.route.path}"`, () =>
      page.isSettled() ? [] : isLoaded.value ? gate.names() : ["its code or its loader"],
    );
  }
}

/** Shows the page of `stage.shown`, and builds that of `stage.next` out of sight. */
export function outlet(stage: Stage, reload: () => void): Region {
  const region = new Region(owner);
  const shown = manualCell<Page | undefined>(undefined);
  let pages: (Page | undefined)[] = [];

  function pageFor(visit: Visit): Page {
    let page = pages.find((one) => one?.visit === visit);
    if (!page) {
      page = Object.assign(new Page(region), { visit });
      runWithOwner(page, () => fillPage(page!, reload));
    }
    return page;
  }

  watch(() => {
    const visits = [stage.shown.value, stage.next.value];
    for (const page of pages) if (page && !visits.includes(page.visit)) page.dispose();
    const [page] = (pages = visits.map((visit) => visit && pageFor(visit)));
    region.swap(page ?? createText());
    shown.push(page);
    if (page) page.open.value = true;
  });
  hold(
    () => (shown.value?.isPresentable() === false ? "pending" : "ready"),
    () => `the route "${shown.value!.visit.route.path}"`,
  );
  return region;
}
