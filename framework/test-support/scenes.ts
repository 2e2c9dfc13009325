import type { View } from "oriel";
import { currentScene, Scene, type SceneHandle, three } from "oriel/gl";
import { h } from "oriel/html";
import * as THREE from "three";
import { expect } from "vitest";
import { mount } from "./views.ts";

export const Group = three(THREE.Group);
export const Mesh = three(THREE.Mesh);
export const Plane = three(THREE.PlaneGeometry);
export const Basic = three(THREE.MeshBasicMaterial);

export async function frames(count = 2): Promise<void> {
  while (count--) await new Promise(requestAnimationFrame);
}

export interface Shown extends SceneHandle {
  root: ReturnType<typeof mount>;
  /** The colour that has been drawn at a point, given as shares of the width and the height: "255,0,0". */
  pixel(x?: number, y?: number): string;
  /** How many frames have been drawn. */
  draws(): number;
}

/** Shows a black scene of 100 by 100 pixels, and waits for its first frame. The camera sees about ±2.3 units. */
export async function showScene(children: () => View, props: object = {}): Promise<Shown> {
  let handle!: SceneHandle;
  const Inside = (): View => ((handle = currentScene()), children());
  const options = { preserveDrawingBuffer: true, antialias: false };
  const style = "position:fixed;top:0;left:0;width:100px;height:100px";
  const root = mount(() =>
    h("div", { style }, h(Scene, { options, background: "black", ...props }, h(Inside))),
  );
  const { renderer, canvas } = handle;

  function pixel(x = 0.5, y = 0.5): string {
    const context = new OffscreenCanvas(1, 1).getContext("2d")!;
    context.drawImage(canvas, -Math.floor(x * canvas.width), -Math.floor(y * canvas.height));
    return context.getImageData(0, 0, 1, 1).data.slice(0, 3).join();
  }
  const draws = (): number => renderer.info.render.frame;
  await expect.poll(draws, { timeout: 10_000, interval: 10 }).toBeGreaterThan(0);
  return Object.assign(Object.create(handle) as SceneHandle, { root, pixel, draws });
}
