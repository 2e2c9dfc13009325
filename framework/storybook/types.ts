// The parts of Storybook's types that are used here. Its own would make it a peer dependency.
import type { Component, View } from "../dom/types.ts";

export type Args = Record<string, unknown>;

/** What Storybook passes to a decorator and to `render`. */
export interface StoryContext {
  args: Args;
  globals: Args;
  /** Aborts when the story is left or remounted. */
  abortSignal: AbortSignal;
  component?: unknown;
}

/** For Storybook's generic types, such as `StoryAnnotations<OrielRenderer, Args>`. */
export interface OrielRenderer {
  component: Component<any> | (new () => HTMLElement) | string;
  storyResult: View;
  canvasElement: HTMLElement;
  mount(): Promise<any>;
  T?: unknown;
  args: unknown;
  csf4: boolean;
}
