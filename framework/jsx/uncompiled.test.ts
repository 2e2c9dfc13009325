import { Fragment, jsx, jsxDEV, jsxs } from "oriel/jsx-runtime";
import { expect, test } from "vitest";

test("what another JSX transform calls says that the plugin is missing", () => {
  for (const call of [jsx, jsxs, jsxDEV, Fragment]) {
    expect(() => call("p", {})).toThrow("TSX needs the Oriel Vite plugin");
  }
});
