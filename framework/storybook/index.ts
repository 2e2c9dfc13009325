export { elementControls } from "./controls.ts";
export { withOriel } from "./decorator.ts";
export { renderStory } from "./render-story.ts";
export type { OrielRenderer } from "./types.ts";
