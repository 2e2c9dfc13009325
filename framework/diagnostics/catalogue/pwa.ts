import type { Section } from "./entry.ts";

export const pwa = {
  "pwa-not-configured": {
    problem: "`pwa()` was called, but the page names no service worker.",
    fix: 'Give the plugin its option: `oriel({ pwa: { name: "My app" } })`.',
  },
  "pwa-unavailable": {
    problem: "This page cannot have a service worker, so the app will not work offline.",
    fix: "Serve it over HTTPS or from localhost. Some private windows allow none.",
  },
  "pwa-register-failed": {
    problem: "The service worker could not be registered: {cause}.",
    fix: "Check that the host serves `sw.js` as JavaScript, with no redirect. It is tried again at each check for an update.",
  },
  "pwa-install-failed": {
    problem: "The service worker could not cache the app: a file did not arrive, or storage is full.",
    fix: "Check that the whole build was deployed. It is tried again at each check for an update.",
  },
  "pwa-unsaved": {
    problem: "The update was put off, because a store could not be saved: {cause}.",
    fix: "Call `update()` again once the store's `status` is no longer `error`.",
  },
  "pwa-bad-option": {
    problem: "The plugin's option `{option}` is not valid.",
    fix: "It must be {expected}.",
  },
  "pwa-unknown-option": {
    problem: "The plugin has no option `{option}`.",
    fix: "The options there are: {names}.",
  },
  "pwa-bad-icons": {
    problem: "The app cannot be installed without its icons: {problems}.",
    fix: "Add PNG files of those sizes, or name others in `pwa.icons`.",
  },
  "pwa-large-file": {
    problem: "public/{path} has {size} bytes, so it is left out of the precache and will not open offline.",
    fix: "Raise `pwa.maxPublicFileSize` to take it in, or list it in `pwa.exclude`.",
  },
  "pwa-code-excluded": {
    problem: "`pwa.exclude` matches {path}, which the app needs in order to run offline.",
    fix: "Narrow the rule.",
  },
  "pwa-no-worker-file": {
    problem: "`pwa.worker` names {path}, but there is no such file.",
    fix: "Give its path from the project's root.",
  },
  "pwa-name-taken": {
    problem: "public/{name} has the name of a file that the `pwa` option writes.",
    fix: "Remove it. Worker code goes in `pwa.worker`, and members of the manifest in `pwa.manifest`.",
  },
  "pwa-no-shell": {
    problem: "The build has no index.html, which the service worker opens the app's routes with.",
    fix: "Keep index.html in the project's root, and among the build's inputs.",
  },
  "pwa-remote-base": {
    problem: "Vite's `base` is {base}, but a service worker has to come from the page's own origin.",
    fix: "Use a path, such as `/app/`.",
  },
} satisfies Section;
