import { onCleanup, requireOwner } from "../reactivity/owner.ts";
import type { RouterUrl } from "./address.ts";
import { type Blocker, currentHost } from "./host.ts";
import { currentVisit } from "./visit.ts";

/**
 * Asks `mayLeave` before this page is left or its params change; false, or a promise of false, cancels. When the
 * tab is closed or reloaded `to` is undefined, and false or any promise makes the browser ask the user.
 */
export function beforeLeave(
  mayLeave: (to: RouterUrl | undefined) => boolean | void | PromiseLike<boolean | void>,
): void {
  requireOwner("beforeLeave");
  const host = currentHost();
  const visit = currentVisit();
  const blocker: Blocker = (to, staying) => {
    const stays = visit ? staying.includes(visit) : to.pathname === host.url.value.pathname;
    return stays ? undefined : (mayLeave(to) ?? true);
  };
  host.blockers.add(blocker);
  const stop = host.onUnload(() => (mayLeave(undefined) ?? true) === true);
  onCleanup(() => {
    host.blockers.delete(blocker);
    stop();
  });
}
