// npm run test:webkit: the browser tests again, and the todo list end to end, in Safari's engine.
import { buildPackage } from "./package/build-package.ts";
import { reportResults } from "./steps/report-results.ts";
import { runSteps } from "./steps/run-steps.ts";
import { installWebKit } from "./webkit/install.ts";

const STEPS = [
  { name: "browser tests in WebKit", command: "vitest run --config vitest.webkit.config.ts" },
  { name: "end-to-end tests in WebKit", command: "playwright test --config playwright.webkit.config.ts" },
];

installWebKit();
await buildPackage();

const results = await runSteps(STEPS, 1, (text) => process.stdout.write(text));
reportResults(results);
