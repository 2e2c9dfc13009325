import { trigger } from "./graph.ts";
import { type KeyedSources, trackKey, triggerKey } from "./keyed-sources.ts";
import { untrack } from "./untrack.ts";
import { watch } from "./watcher.ts";

/** Answers `read() === key` for many keys, and on a change wakes the readers of just the old and new key. */
export function selector(read: () => unknown): (key: unknown) => boolean {
  const sources: KeyedSources = new Map();
  /** The last value of `read`, or `sources` if it threw. */
  let selected: unknown;

  watch(() => {
    const previous = selected;
    try {
      selected = read();
    } catch {
      // The rows may guard the comparison (`user && user.id === id`), so the error is theirs to meet.
      selected = sources;
      sources.forEach(trigger);
    }
    if (previous !== selected) {
      triggerKey(sources, previous);
      triggerKey(sources, selected);
    }
  });

  return (key) => {
    // When the watcher is behind, or cannot follow, the reader depends on the value itself.
    if (selected === sources || untrack(read) !== selected) return read() === key;
    trackKey(sources, key);
    return selected === key;
  };
}
