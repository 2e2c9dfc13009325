import { whenTrue } from "../async/gate.ts";
import { warn } from "../diagnostics/report.ts";
import { isShown } from "../dom/placement.ts";
import { DISPOSED } from "../reactivity/flags.ts";
import { onCleanup, owner } from "../reactivity/owner.ts";
import { flush } from "../reactivity/queue.ts";
import { findDestination, isSameLevel } from "./destination.ts";
import type { Navigation, Navigator } from "./navigator.ts";
import { loadPatterns } from "./pattern.ts";
import { createVisit, failureOf, type Load, startLoad, type Visit } from "./visit.ts";

const until = (test: () => unknown): Promise<void> =>
  new Promise((resolve) => whenTrue(owner!, () => !!test(), resolve));

/** One navigation. Each `yield` is an `await` after which only the latest navigation goes on. */
export function* navigationSteps(router: Navigator, navigation: Navigation): Generator<unknown, boolean> {
  const { host } = router;
  const work = owner!;
  yield loadPatterns();
  const levels = yield* findDestination(router, navigation);
  if (!levels) return false;
  const url = navigation.url;
  if (__DEV__ && !levels.length) warn("no-route", url.pathname);

  const recover = async (error: unknown): Promise<void> => {
    if (navigation === router.latest && (await host.recover(error, navigation))) work.dispose();
  };

  // All code and data start together. A page that stays keeps its load, unless that is out of date.
  const before = router.visits();
  const oldLoads = before.map((visit) => visit.load.value);
  let kept = levels.findIndex(
    ({ route }, depth) => before[depth]?.route !== route || failureOf(before[depth]),
  );
  if (kept < 0) kept = levels.length;
  const loads = levels.map((level, depth): Load => {
    const old = oldLoads[depth];
    if (depth < kept && isSameLevel(before[depth], level)) {
      const isCurrent = !old.url || old.url.pathname + old.url.search === url.pathname + url.search;
      if (isCurrent && !navigation.reload && !level.refusal) return old;
      level = { ...level, params: old.params };
    }
    // A page that is still behind its fallback has nothing to keep.
    if (depth < kept && !old.outcome.value) kept = depth;
    return startLoad(level, url, (error) => recover(error).then(() => ({ error, retry: router.refresh })));
  });
  const abortAll = (dropped: Load[], spared: Load[]): void =>
    dropped.forEach((load) => spared.includes(load) || load.controller.abort());
  onCleanup(() => navigation.isCommitted || abortAll(loads, oldLoads));

  const changed = loads.slice(0, kept).filter((load) => !oldLoads.includes(load));
  yield until(() => changed.every((load) => load.outcome.value));
  const failed = loads.findIndex((load) => load.outcome.value?.failure);
  if (failed >= 0 && failed < kept) kept = failed;

  // The pages that are new are built out of sight.
  const visits = levels.map(({ route }, depth) =>
    depth < kept ? before[depth] : createVisit(route, loads[depth], navigation.url),
  );
  navigation.entering = visits.slice(kept);
  for (let depth = kept + 1; depth < visits.length; depth++) visits[depth - 1].shown.value = visits[depth];
  const stage = visits[kept - 1] ?? router;
  const entering: Visit | undefined = (stage.next.value = visits[kept]);
  onCleanup(() => (stage.next.value = undefined));
  yield until(() => entering?.pages.value.every((page) => page.isPresentable()) ?? true);

  navigation.transition = router.options.viewTransitions;
  yield new Promise<void>((resolve) =>
    host.animate(navigation, () => {
      if (work.flags & DISPOSED) return;
      host.commit(navigation);
      navigation.isCommitted = true;
      abortAll(oldLoads, loads);
      host.url.value = navigation.url;
      for (const [depth, visit] of visits.entries()) {
        visit.load.value = loads[depth];
        visit.url.value = navigation.url;
      }
      stage.shown.value = entering;
      stage.next.value = undefined;
      router.stage.value = "ready";
      flush();
      resolve();
    }),
  );

  yield until(() => visits.every((visit) => visit.pages.value.every((page) => page.isSettled())));
  const failure = visits.map(failureOf).find(Boolean);
  // A lazy component further down may have met a chunk that has gone.
  if (failure) void recover(failure.error);
  whenTrue(
    work,
    () => !!failure || isShown(router),
    () => host.arrive(navigation, !!failure),
  );
  return true;
}
