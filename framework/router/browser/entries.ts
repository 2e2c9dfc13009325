import type { Navigation } from "../navigator.ts";
import { recall, remember } from "./session.ts";

/** What the router keeps in `history.state`. */
interface Entry {
  /** Its position, counted from the app's first entry. */
  index: number;
  key: string;
  state?: unknown;
}

/** What is known of an entry that has been left. */
export interface Memory {
  scroll?: [left: number, top: number];
  /** A change of its address that has not yet been written. */
  href?: string | undefined;
}

// Safari throws after 100 history calls in 30 seconds, and others drop calls. This allows 90.
const WRITE_INTERVAL_MS = 500;
const WRITE_BURST = 30;
const MAX_MEMORIES = 200;

/** The session history, as far as it is the app's. */
export class Entries {
  /** The entry that the browser is on. After Back it is ahead of `shown`, until its page is ready. */
  current!: Entry;
  shown: Entry;
  memories = new Map(recall<[string, Memory][]>("history"));
  /** When the allowance of writes will be whole again. */
  restedAt = 0;
  timer: ReturnType<typeof setTimeout> | undefined;

  constructor() {
    this.read(0);
    this.shown = this.current;
  }

  memory({ key } = this.shown): Memory {
    if (!this.memories.has(key)) this.memories.set(key, {});
    return this.memories.get(key)!;
  }

  /** Finds out where the browser is. An entry that it has made by itself is given `index`. */
  read(index: number): void {
    const entry = (history.state as { oriel?: Entry } | null)?.oriel;
    if (!entry) return this.write("replaceState", index, location.href, undefined);
    this.current = entry;
    this.writeEdit();
  }

  write(
    method: "pushState" | "replaceState",
    index: number,
    href: string,
    state: unknown,
    key = String(Math.random()),
  ): void {
    const entry = { index, key, state };
    history[method]({ oriel: entry }, "", href);
    this.current = entry;
  }

  /** Makes the entry for a navigation whose page is about to be shown. */
  record({ url: { href, state }, cause, replace }: Navigation): void {
    const { index, key } = this.current;
    if (cause === "edit") {
      // Its address is written already, unless it has overtaken a Back or Forward.
      if (this.shown.key !== key) this.write("replaceState", index, href, state, key);
    } else {
      this.writeEdit();
      const isSame = href === location.href && (state === undefined || state === this.current.state);
      if (!isSame && !replace) this.write("pushState", index + 1, href, state);
      else if (!isSame || state !== this.current.state) this.write("replaceState", index, href, state, key);
    }
    this.shown = this.current;
  }

  writeEdit(): void {
    const { index, key, state } = this.current;
    const memory = this.memories.get(key);
    if (!memory?.href) return;
    this.write("replaceState", index, memory.href, state, key);
    memory.href = undefined;
  }

  /** Changes the address of the entry on show: at once, or as soon as browsers allow. */
  edit(href: string): void {
    this.memory().href = href;
    if (this.timer) return;
    const now = performance.now();
    this.restedAt = Math.max(this.restedAt, now) + WRITE_INTERVAL_MS;
    const wait = this.restedAt - now - WRITE_BURST * WRITE_INTERVAL_MS;
    if (wait <= 0) return this.writeEdit();
    this.timer = setTimeout(() => {
      this.timer = undefined;
      this.writeEdit();
    }, wait);
  }

  save(): void {
    remember("history", [...this.memories].slice(-MAX_MEMORIES));
  }
}
