import { computed } from "../../reactivity/computed.ts";
import { effect } from "../../reactivity/effect.ts";
import { onCleanup } from "../../reactivity/owner.ts";
import { type ReadonlySignal, type Signal, signal } from "../../reactivity/signal.ts";
import { untrack } from "../../reactivity/untrack.ts";
import { loadPreferences, type Preferences, savePreferences } from "../preferences.ts";
import { Outline } from "../reading/outline.ts";
import type { ComponentRecord } from "../recording/components.ts";
import type { Settings } from "../settings.ts";
import type { Layer } from "./layer.ts";

const POLL_MS = 200;

function remembered<Name extends keyof Preferences>(name: Name): Signal<Preferences[Name]> {
  const preference = signal(loadPreferences()[name]);
  effect(() => savePreferences({ [name]: preference.value }));
  return preference;
}

/** The state of the panel, from its opening to its closing. */
export class Session {
  settings: Settings;
  layer: Layer;
  close: () => void;
  tab: Signal<string> = remembered("tab");
  isOnLeft: Signal<boolean> = remembered("isOnLeft");
  isFlashing: Signal<boolean> = remembered("isFlashing");
  isPicking: Signal<boolean> = signal(false);
  selected: Signal<ComponentRecord | undefined> = signal();
  /** The element by which `selected` was chosen, if it was. */
  picked: Signal<Element | undefined> = signal();
  /** What is outlined in the page. */
  pointedAt: Signal<Element | ComponentRecord | undefined> = signal();
  /** The last thing that the panel has to say, also to a screen reader. */
  message: Signal<string> = signal("");
  /** Given a new object each time that the app is to be read again. */
  polls: Signal<object> = signal({});
  outline: ReadonlySignal<Outline> = this.polled(() => new Outline());

  constructor(settings: Settings, layer: Layer, close: () => void) {
    this.settings = settings;
    this.layer = layer;
    this.close = close;
    const timer = setInterval(() => this.poll(), POLL_MS);
    onCleanup(() => clearInterval(timer));
  }

  /**
   * What `read` gives, a few times a second. To subscribe to the app's state would change the app: a computed value
   * would run, and hold on to its sources, for the inspector alone.
   */
  polled<T>(read: () => T): ReadonlySignal<T> {
    return computed(() => {
      void this.polls.value;
      return untrack(read);
    });
  }

  poll(): void {
    this.polls.value = {};
  }

  select(record: ComponentRecord | undefined, by?: Element): void {
    this.selected.value = record;
    this.picked.value = by;
    this.message.value = "";
    this.poll();
  }

  /** Selects the component that an element is in. */
  inspect(element: Element): void {
    this.select(new Outline().around(element), element);
  }
}
