export default {
  framework: "@storybook/html-vite",
  stories: ["../src/*.stories.tsx"],
  core: { disableTelemetry: true, disableWhatsNewNotifications: true },
};
