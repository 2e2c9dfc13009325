/** What a definition was made from. While that stays the same, so does the definition. */
export interface Version {
  /** A hash of its source. It is empty where the source does not tell. */
  hash: string;
  /** The imports and module-level values that it names. */
  uses: () => unknown[];
}

export function isSameVersion(previous: Version, next: Version): boolean {
  if (!next.hash || previous.hash !== next.hash) return false;
  try {
    const before = previous.uses();
    return next.uses().every((value, index) => Object.is(value, before[index]));
  } catch {
    // It names something that is declared further down, so we cannot tell yet.
    return false;
  }
}
