/** A form that was posted without JavaScript, and refused. */
export interface RefusedPost {
  error: unknown;
  /** The names that it sent. */
  names: string[];
  /** Only on a server: the text that it sent under each name. */
  typed?: Map<string, string[]>;
}

/** How a form on a server's page works without JavaScript. */
export interface Posting {
  /** Its post that the page answers, if there is one. */
  refused: RefusedPost | undefined;
  /** Only on a server: the `action` by which it reaches its endpoint. */
  action?(): string;
}

/** What the cache and forms do differently on a server, and in a browser that hydrates its page. */
export interface DataEnvironment {
  /** A server: the running request's own copy of something, or undefined outside a request. */
  perRequest?<T>(key: object, make: () => T): T | undefined;
  /** A server: calls `load`, and has the first outcome for `key` travel with the page. */
  send?<T>(key: string, load: () => Promise<T>): Promise<T>;
  /** Hydration: what was sent under `key`. It throws where the server's load did. */
  receive?(key: string): unknown;
  /** Hydration: whether it is under way. */
  isHydrating?(): boolean;
  /** Both: takes note of a form on the page. `target` gives its endpoint, as `METHOD address`. */
  addForm(target: () => string): Posting | undefined;
}

/** Undefined in a browser that has no server. */
export let environment: DataEnvironment | undefined;

export function setDataEnvironment(next: DataEnvironment | undefined): void {
  environment = next;
}
