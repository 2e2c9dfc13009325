// The one seam between the router and where it runs: a browser, or a request on a server.
import type { Signal } from "../reactivity/signal.ts";
import type { RouterUrl, Settings } from "./address.ts";
import { browserHost } from "./browser/browser-host.ts";
import type { Navigation, Navigator } from "./navigator.ts";
import type { Visit } from "./visit.ts";

/** Says whether a navigation may go on. `staying` are the visits that it leaves as they are. */
export type Blocker = (to: RouterUrl, staying: Visit[]) => unknown;

export interface Host {
  settings: Signal<Settings>;
  /** What is on show. */
  url: Signal<RouterUrl>;
  navigating: Signal<RouterUrl | undefined>;
  /** The last one is in charge. There are two while a view that holds a router is being replaced. */
  routers: Navigator[];
  blockers: Set<Blocker>;
  /** Without it a redirect within the app goes to `leave` too. */
  followsRedirects: boolean;

  /** A router has started, with these props. Brings `settings` and `url` up to date. */
  connect(props: Partial<Settings>): void;
  /** Calls `change`, at once or when a view transition is ready for it. */
  animate(navigation: Navigation, change: () => void): void;
  /** Records a navigation whose page is about to be swapped in. */
  commit(navigation: Navigation): void;
  /** Notes a change of the query alone, which may come with every keystroke. */
  edit(url: RouterUrl): void;
  /** The navigation's pages are all on show, or one of them has failed. */
  arrive(navigation: Navigation, hasFailed: boolean): void;
  /** A navigation was cancelled. */
  stay(): void;
  /** Lets `mayLeave` object to the closing of the document, until the returned function is called. */
  onUnload(mayLeave: () => boolean): () => void;
  /** Goes to an address that is not the app's. */
  leave(address: URL, replace?: boolean): void;
  /** Tries to get round an error by a full load of `url`, and says whether that has begun. */
  recover(error: unknown, navigation: Navigation): Promise<boolean> | boolean;
}

let findHost: (() => Host | undefined) | undefined;
let browser: Host | undefined;

/** Lets a server say which request is being served. */
export function setHostFinder(find: typeof findHost): void {
  findHost = find;
}

export const currentHost = (): Host => findHost?.() ?? (browser ??= browserHost());
