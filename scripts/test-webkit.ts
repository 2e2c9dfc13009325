// npm run test:webkit: the browser tests again, and the todo list end to end, in Safari's engine.
import { buildPackage } from "./package/build-package.ts";
import { reportResults } from "./steps/report-results.ts";
import { runSteps, type Step } from "./steps/run-steps.ts";
import { installWebKit } from "./webkit/install.ts";

const inWebKit = (project: string): Step => ({
  name: `${project} in WebKit`,
  command: `vitest run --config vitest.webkit.config.ts --project ${project}`,
});

const STEPS = [
  ...["development", "production", "hydrated"].map(inWebKit),
  { name: "end-to-end tests in WebKit", command: "playwright test --config playwright.webkit.config.ts" },
];

/** A step has one browser, which keeps one core busy. */
const AT_ONCE = 2;

installWebKit();
await buildPackage();

const results = await runSteps(STEPS, AT_ONCE, (text) => process.stdout.write(text));
reportResults(results);
