export { buildApp } from "./build-app.ts";
export { command, userEnvironment } from "./command.ts";
export { startDevServer } from "./dev-server.ts";
export { test } from "./fixtures.ts";
export { sharedFolder, temporaryFolder } from "./folders.ts";
export { gitUrl, installApp } from "./install-app.ts";
export { serveFolder } from "./serve-folder.ts";
export { tarball } from "./tarball.ts";
export { expect } from "@playwright/test";
