// npm run test:ecosystem [-- name...]: installs the projects in ecosystem/, or the named ones, and runs their tests.
import { installBrowser } from "./browser.ts";
import { findFiles } from "./project.ts";
import { run } from "./run.ts";
import { reportResults } from "./steps/report-results.ts";
import { runSteps } from "./steps/run-steps.ts";

const projects = findFiles("ecosystem/*/package.json").map((path) => path.split("/")[1]!);
const named = process.argv.slice(2);
const unknown = named.find((name) => !projects.includes(name));
if (unknown !== undefined) {
  console.error(`There is no project "${unknown}". Choose from: ${projects.join(", ")}.`);
  process.exit(1);
}

installBrowser();
for (const name of named.length ? named : projects) {
  if (!run(`node scripts/install.mjs ecosystem/${name}`))
    throw new Error(`npm ci failed in ecosystem/${name}.`);
}

const specs = named.map((name) => `ecosystem/${name}.spec.ts`);
const command = ["playwright test --config playwright.ecosystem.config.ts", ...specs].join(" ");
reportResults(await runSteps([{ name: "ecosystem", command }], 1, (text) => process.stdout.write(text)));
