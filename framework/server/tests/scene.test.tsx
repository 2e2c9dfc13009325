import { Scene, three } from "oriel/gl";
import { Mesh as MeshClass } from "three";
import { expect, test } from "vitest";
import { htmlOf } from "../../test-support/pages.ts";

test("a scene is an empty canvas, and nothing in it runs", async () => {
  const Mesh = three(MeshClass);
  let hasRun = false;
  async function Model() {
    hasRun = true;
    return <Mesh />;
  }
  const html = await htmlOf(() => (
    <Scene aria-label="A model" background="red" style={{ height: "20rem" }}>
      <Model $await />
    </Scene>
  ));
  expect(html).toMatch(/^<canvas aria-label="A model" style="[^"]*height: ?20rem[^"]*"><\/canvas>$/);
  expect(hasRun).toBe(false);
});
