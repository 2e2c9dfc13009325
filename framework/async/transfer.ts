type Transfer = <T>(key: string, load: () => T | Promise<T>) => T | Promise<T>;

/**
 * Loads something that a server-rendered page need not load twice. A server records the result under `key`,
 * and a browser that is hydrating takes it from the page. At any other time it only calls `load`.
 */
export let transfer: Transfer = (_key, load) => load();

export function replaceTransfer(next: Transfer): void {
  transfer = next;
}
