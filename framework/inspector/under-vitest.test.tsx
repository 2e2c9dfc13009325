// This file goes through the plugin as an app's own tests do.
import { signal } from "oriel";
import { expect, test } from "vitest";
import { inspection } from "../diagnostics/inspection.ts";
import { mount } from "../test-support/views.ts";

function Counter() {
  const count = signal(0);
  return <button onclick={() => count.value++}>{count.value}</button>;
}

test("under Vitest a component is not instrumented, nothing is recorded, and the key is free", () => {
  mount(() => <Counter />);
  expect(String(Counter)).not.toMatch(/orielInspector/);
  expect(inspection.recorder).toBeUndefined();
  const keys = { key: "O", code: "KeyO", altKey: true, shiftKey: true, bubbles: true, cancelable: true };
  expect(document.body.dispatchEvent(new KeyboardEvent("keydown", keys))).toBe(true);
});
