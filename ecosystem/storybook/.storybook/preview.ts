import { elementControls, renderStory, withOriel } from "oriel/storybook";

export default {
  render: renderStory,
  decorators: [withOriel],
  argTypesEnhancers: [elementControls],
  initialGlobals: { language: "en" },
};
