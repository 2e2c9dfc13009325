/** Where the manual explains what a module exports. The first start of a path that matches decides. */
const TOPICS: [start: string, title: string, link: string][] = [
  ["diagnostics/", "Errors", "errors.md"],
  ["reactivity/", "Reactivity", "reactivity.md"],
  ["dom/components/context", "Context", "components.md#context"],
  ["dom/", "Components and templates", "components.md"],
  ["jsx/", "Types", "components.md#types"],
  ["async/", "Async components", "async.md"],
  ["app/", "The app", "app.md"],
  ["store/persistence/", "Persistence", "persistence.md"],
  ["store/tooling", "Testing components", "testing.md#components"],
  ["store/undoable", "Undo", "store.md#undo"],
  ["store/", "The store", "store.md"],
  ["router/", "The router", "router.md"],
  ["data/", "Data and forms", "data.md"],
  ["element/", "Custom elements", "elements.md"],
  ["html/", "Without a build step", "no-build.md"],
  ["sensors/", "Sensors", "sensors.md"],
  ["gl/", "3D scenes", "gl.md"],
  ["pwa/worker/config", "Runtime caching", "pwa.md#runtime-caching"],
  ["pwa/", "Installable and offline", "pwa.md"],
  ["controller/", "Controllers", "controllers.md"],
  ["server/rendering/render-element", "Custom elements", "elements.md#on-other-servers"],
  ["server/rendering/", "Server rendering", "server-rendering.md"],
  ["server/", "Deploying a server", "deploying-a-server.md"],
  ["vite/external", "The router", "router.md#the-base-and-urls-that-are-not-the-apps"],
  ["vite/inspector/", "The inspector", "inspector.md#options"],
  ["vite/prerender/", "Prerendering", "server-rendering.md#prerendering"],
  ["vite/pwa/", "Installable and offline", "pwa.md#options"],
  ["vite/server/", "Deploying a server", "deploying-a-server.md#options"],
  ["vite/", "Getting started", "getting-started.md#in-an-existing-vite-project"],
  ["testing/", "Testing components", "testing.md#components"],
  ["storybook/", "Storybook", "tools.md#storybook"],
  ["playwright/", "Testing end to end", "testing.md#end-to-end"],
];

/** A Markdown link to the page for a module of the framework. */
export function topicOf(module: string): string {
  const topic = TOPICS.find(([start]) => module.startsWith(start));
  if (!topic) throw new Error(`No page covers ${module}. Give it one in scripts/api/topics.ts.`);
  return `[${topic[1]}](${topic[2]})`;
}
