import { spreadProps } from "../dom/components/props.ts";
import { render } from "../dom/render.ts";
import type { View } from "../dom/types.ts";
import { reader } from "../reactivity/graph.ts";
import { owner } from "../reactivity/owner.ts";
import { flush } from "../reactivity/queue.ts";
import { type Signal, signal } from "../reactivity/signal.ts";
import type { Args, StoryContext } from "./types.ts";

type Story = (update?: { args: Args }) => unknown;

/** A story on the canvas. Storybook asks for it again after each change, and gets the same nodes. */
class ShownStory {
  /** What Storybook is to show. */
  result: HTMLElement | string;
  dispose: () => void;
  private args: Signal<Args>;
  private globals: Args;
  /** The args that were read where nothing follows them, as in a decorator or `signal(args.start)`. */
  private readOnce = new Set<string | symbol>();

  constructor(story: Story, { args, globals }: StoryContext) {
    this.args = signal(args);
    this.globals = { ...globals };
    const container = document.createElement("div");
    container.style.display = "contents";
    this.result = container;
    this.dispose = render(() => {
      const view = story({ args: this.liveArgs() });
      // In Storybook's HTML renderer, a story that is text is markup.
      if (typeof view === "string") this.result = view;
      return view as View;
    }, container);
  }

  private liveArgs(): Args {
    return new Proxy(
      spreadProps(() => this.args.value),
      {
        get: (live, name) => {
          if (reader) return live[name];
          // A handler has no owner, and reads afresh each time.
          if (owner) this.readOnce.add(name);
          return this.args.value[name as string];
        },
      },
    );
  }

  /** Takes a change in place if it can, and says whether it has. */
  update({ args, globals }: StoryContext): boolean {
    const before = this.args.value;
    const isStale =
      typeof this.result === "string" ||
      Object.keys({ ...globals, ...this.globals }).some((name) => globals[name] !== this.globals[name]) ||
      [...this.readOnce].some((name) => !Object.is(args[name as string], before[name as string]));
    if (isStale) return false;
    this.args.value = args;
    flush();
    return true;
  }
}

/** Each time that a story is shown, it has an abort signal of its own. */
const shown = /* @__PURE__ */ new WeakMap<AbortSignal, ShownStory>();

/**
 * A Storybook decorator that gives a story an owner, keeps its args live, and disposes it when it is left. List it
 * last, so that it is around your own.
 */
export function withOriel(story: Story, context: StoryContext): HTMLElement | string {
  const { abortSignal } = context;
  const before = shown.get(abortSignal);
  if (before?.update(context)) return before.result;
  before?.dispose();
  shown.delete(abortSignal);

  const next = new ShownStory(story, context);
  shown.set(abortSignal, next);
  abortSignal.addEventListener("abort", next.dispose);
  return next.result;
}
