let count = 0;

/** An id that no other call returns, for `id`, `for` and `aria-*` attributes. */
export let uniqueId = (): string => `oriel-${++count}`;

export function replaceUniqueId(next: typeof uniqueId): void {
  uniqueId = next;
}
