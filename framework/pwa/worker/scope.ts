// lib.dom and lib.webworker cannot be in one project, so these are the few parts of the second that we use.

export interface WorkerEvent extends Event {
  waitUntil(work: Promise<unknown>): void;
  /** On a message. */
  data?: { type?: unknown } | null;
  /** On a navigation. */
  resultingClientId?: string;
}

interface WorkerScope {
  registration: ServiceWorkerRegistration;
  clients: {
    claim(): Promise<void>;
    get(id: string): Promise<unknown>;
    matchAll(options: object): Promise<{ id: string; url: string }[]>;
  };
  skipWaiting(): Promise<void>;
  addEventListener(type: string, listener: (event: WorkerEvent) => unknown): void;
}

export const worker = (): WorkerScope => globalThis as unknown as WorkerScope;

/** The name for a cache of this app's. It differs from other apps' on the origin, and retiring the worker clears it. */
export function cacheName(name: string): string {
  return `oriel ${new URL(worker().registration.scope).pathname} ${name}`;
}
