/** Async work that the framework has begun and not yet finished. Test helpers wait for it to empty. */
export const activity: Set<object> = /* @__PURE__ */ new Set();

/** Counts as work in progress until the returned function is called. */
export let beginActivity = (): (() => void) => {
  const token = {};
  activity.add(token);
  return () => void activity.delete(token);
};

/** Calls `onBegin` for all work from now on, and what that returns when the work ends. */
export function observeActivity(onBegin: () => (() => void) | undefined): void {
  const begin = beginActivity;
  beginActivity = () => {
    const ends = [begin(), onBegin()];
    return () => ends.splice(0).forEach((end) => end?.());
  };
}
