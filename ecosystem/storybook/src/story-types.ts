import type { OrielRenderer } from "oriel/storybook";
import type { ComponentAnnotations, StoryAnnotations } from "storybook/internal/types";

export type Meta<Args> = ComponentAnnotations<OrielRenderer, Args>;
export type Story<Args> = StoryAnnotations<OrielRenderer, Args>;
