import { render } from "oriel";
import { describe, expect, onTestFinished, test } from "vitest";
import { container, watchWarnings } from "../../test-support/views.ts";
import { readCases } from "./cases.ts";

const modules = import.meta.glob("./cases/*.bio");
const sources = import.meta.glob("./cases/*.bio", { query: "?raw", import: "default", eager: true });

describe.each(Object.keys(modules))("%s", (path) => {
  test.each(readCases(sources[path]))("$name shows $shown", async ({ name, property, shown }) => {
    const warnings = watchWarnings();
    const { [name]: Component } = await modules[path]();
    const root = container();
    onTestFinished(render(() => <Component />, root));
    for (const [clicks, expected] of shown.entries()) {
      if (clicks) root.querySelector("button, label").click();
      await expect.poll(() => root[property], { interval: 1 }).toBe(expected);
    }
    expect(warnings.messages).toEqual([]);
  });
});
