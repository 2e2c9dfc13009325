let count = 0;

/** An id that no other call returns, for `id`, `for` and `aria-*` attributes. */
export function uniqueId(): string {
  return `oriel-${++count}`;
}
