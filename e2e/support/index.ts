export { expect } from "@playwright/test";
export { buildApp } from "./build-app.ts";
export { command, userEnvironment } from "./command.ts";
export { test } from "./fixtures.ts";
export { sharedFolder, temporaryFolder } from "./folders.ts";
export { serveFolder } from "./serve-folder.ts";
export { tarball } from "./tarball.ts";
