import { trigger } from "./graph.ts";
import { type KeyedSources, trackKey, triggerKey } from "./keyed-sources.ts";
import { watch } from "./watcher.ts";

/** Answers `read() === key` for many keys, and on a change wakes the readers of just the old and new key. */
export function selector(read: () => unknown): (key: unknown) => boolean {
  const sources: KeyedSources = new Map();
  let selected: unknown;
  let failed = false;

  watch(() => {
    const previous = selected;
    const hadFailed = failed;
    try {
      selected = read();
      failed = false;
    } catch {
      // The rows may guard the comparison (`user && user.id === id`), so the error is theirs to meet.
      failed = true;
    }
    if (failed !== hadFailed) {
      sources.forEach(trigger);
    } else if (previous !== selected) {
      triggerKey(sources, previous);
      triggerKey(sources, selected);
    }
  });

  return (key) => {
    trackKey(sources, key);
    return (failed ? read() : selected) === key;
  };
}
