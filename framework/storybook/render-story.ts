import { adoptAsync } from "../async/runs/async-view.ts";
import { fault } from "../diagnostics/report.ts";
import { spreadProps } from "../dom/components/props.ts";
import { anyTag } from "../dom/components/tag.ts";
import type { View } from "../dom/types.ts";
import type { Args, StoryContext } from "./types.ts";

/** Storybook's `render` for a story that has none: its `component`, with the args as props. */
export function renderStory(args: Args, { component }: StoryContext): View {
  if (!component) throw fault("story-without-component");
  return anyTag(
    adoptAsync(component),
    spreadProps(() => ({ ...args })),
  ) as View;
}
