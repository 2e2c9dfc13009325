import { defineConfig, type TestProjectInlineConfiguration } from "vitest/config";
import { commands, webkit } from "./scripts/webkit/provider.ts";
import base from "./vitest.config.ts";

function inWebKit({ test, ...project }: TestProjectInlineConfiguration): TestProjectInlineConfiguration {
  return {
    ...project,
    test: {
      ...test,
      setupFiles: [test!.setupFiles ?? [], "framework/test-support/webkit.ts"].flat(),
      // Its sample holds a File, which the driver's private windows cannot store.
      exclude: [...test!.exclude!, "**/format-1.test.tsx"],
      browser: { ...test!.browser, provider: webkit(), commands, instances: [{ browser: "webkit" }] },
    },
  };
}

const projects = base.test!.projects as TestProjectInlineConfiguration[];

export default defineConfig({
  ...base,
  test: { ...base.test, projects: projects.filter(({ test }) => test?.browser).map(inWebKit) },
});
