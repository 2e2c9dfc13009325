import { signal } from "oriel";
import { currentScene, onFrame, Scene, three } from "oriel/gl";
import * as THREE from "three";
import { OrbitControls } from "three/addons/controls/OrbitControls.js";
import { describe, expect, test, vi } from "vitest";
import { userEvent } from "vitest/browser";
import { Basic, frames, Group, Mesh, Plane, showScene } from "../test-support/scenes.ts";
import { mount, nextTask, set, watchErrors } from "../test-support/views.ts";

const [RED, BLACK] = ["255,0,0", "0,0,0"];

const Square = (props) => (
  <Mesh {...props}>
    <Plane />
    <Basic color="red" />
  </Mesh>
);

describe("<Scene>", () => {
  test("follows its box and its pixel ratio, and gives other props to the canvas", async () => {
    const pixelRatio = signal();
    const { canvas, camera, root } = await showScene(() => <Square />, {
      pixelRatio,
      "aria-label": "A square",
    });
    expect([canvas.width, canvas.height, canvas.ariaLabel]).toEqual([100, 100, "A square"]);
    root.firstChild.style.width = "200px";
    pixelRatio.value = 2;
    await expect.poll(() => [canvas.width, canvas.height, camera.aspect]).toEqual([400, 200, 2]);
    root.firstChild.style.height = "auto";
    await frames(4);
    expect([canvas.offsetWidth, canvas.offsetHeight]).toEqual([200, 100]);
  });

  test("takes props for its camera, or another camera", async () => {
    const camera = signal({ position: [3, 0, 5] });
    const { pixel } = await showScene(() => <Square />, { camera });
    expect(pixel()).toBe(BLACK);
    camera.value = { position: [3, 0, 5], lookAt: [0, 0, 0] };
    await frames();
    expect([pixel(), pixel(0.05)]).toEqual([RED, BLACK]);
    camera.value = new THREE.OrthographicCamera(-9, 9, 0.4, -0.4, -1, 1);
    await frames();
    expect(pixel(0.05)).toBe(RED);
  });

  test("draws once for each batch of changes, and otherwise never", async () => {
    const [x, y] = [signal(0), signal(0)];
    const { draws, invalidate } = await showScene(() => (
      <Square position={[x.value, Math.round(y.value), 0]} />
    ));
    const drawnBy = async (change) => {
      const before = draws();
      change();
      await frames(4);
      return draws() - before;
    };
    await frames(4);
    expect(await drawnBy(() => (y.value = 0.1))).toBe(0);
    expect(await drawnBy(() => (set(x, 1), set(y, 1)))).toBe(1);
    expect(await drawnBy(invalidate)).toBe(1);
  });

  test("draws for controls, which get their listeners", async () => {
    const [Orbit, controls, onchange] = [three(OrbitControls), signal(), vi.fn()];
    const { pixel } = await showScene(() => {
      const scene = currentScene();
      return [<Square />, <Orbit ref={controls} args={[scene.camera, scene.canvas]} onchange={onchange} />];
    });
    controls.value.target.x = 3;
    controls.value.update();
    await frames();
    expect([pixel(), onchange.mock.calls.length]).toEqual([BLACK, 1]);
  });

  test("recovers from a lost context, and gives its context up when it is removed", async () => {
    vi.spyOn(console, "log").mockImplementation(() => {});
    const { renderer, canvas, pixel, root } = await showScene(() => <Square />);
    const lost = new Promise((resolve) => canvas.addEventListener("webglcontextlost", resolve));
    renderer.forceContextLoss();
    await lost;
    await nextTask();
    expect(pixel()).toBe(BLACK);
    renderer.forceContextRestore();
    await expect.poll(pixel, { timeout: 10_000 }).toBe(RED);
    root.dispose();
    expect(renderer.getContext().isContextLost()).toBe(true);
  });

  test("without WebGL the error reaches `$catch`", () => {
    vi.spyOn(console, "error").mockImplementation(() => {});
    vi.spyOn(HTMLCanvasElement.prototype, "getContext").mockReturnValue(null);
    expect(mount(() => <Scene $catch={(error) => error.code} />).innerHTML).toBe("no-webgl");
  });
});

describe("onFrame", () => {
  test("two scenes share one loop, which draws what the callbacks wrote and ends with them", async () => {
    const [x, moving, calls] = [signal(0), signal(true), [0, 0]];
    const Mover = ({ index }) => void onFrame(() => (calls[index]++, (x.value = 1.6)));
    const view = (index) => () => (
      <Group>
        <Square position-x={x.value} />
        {moving.value && <Mover index={index} />}
      </Group>
    );
    const first = await showScene(view(0));
    expect(first.pixel(0.85)).toBe(RED);
    await showScene(view(1));

    const nextFrame = requestAnimationFrame.bind(window);
    const requests = vi.spyOn(window, "requestAnimationFrame");
    calls.fill(0);
    for (let count = 0; count < 3; count++) await new Promise(nextFrame);
    expect([calls, requests.mock.calls.length]).toEqual([[3, 3], 3]);
    set(moving, false);
    for (let count = 0; count < 3; count++) await new Promise(nextFrame);
    expect([calls, requests.mock.calls.length]).toEqual([[3, 3], 3]);
  });

  test.each(["off screen", "in a hidden tab"])("pauses %s, and that time does not count", async (reason) => {
    const deltas = [];
    const { root, draws } = await showScene(() => void onFrame((delta) => deltas.push(delta)));
    const hidden = vi.spyOn(document, "hidden", "get");
    function pause(isPaused) {
      if (reason === "off screen") return void (root.firstChild.style.top = isPaused ? "-500px" : "0");
      hidden.mockReturnValue(isPaused);
      document.dispatchEvent(new Event("visibilitychange"));
    }
    pause(true);
    await expect
      .poll(async () => ((deltas.length = 0), await frames(3), deltas.length), { timeout: 5000 })
      .toBe(0);
    const before = draws();
    await frames(3);
    expect([deltas, draws()]).toEqual([[], before]);
    pause(false);
    await expect.poll(() => deltas.length, { timeout: 5000 }).toBeGreaterThan(1);
    expect([deltas[0], deltas[1] > 0]).toEqual([0, true]);
  });

  test("a callback that throws is reported once, and the others go on", async () => {
    const errors = watchErrors();
    let calls = 0;
    await showScene(() => {
      onFrame(() => {
        throw new Error("once");
      });
      onFrame(() => calls++);
    });
    await frames(3);
    expect([errors.length, calls > 2]).toEqual([1, true]);
  });
});

describe("pointer events", () => {
  test("a click goes to the nearest visible object, and up to its ancestors", async () => {
    const [heard, visible, stops] = [[], signal(true), signal(false)];
    function hear(event) {
      heard.push(`${event.currentTarget.name}:${event.object.name}`);
      if (stops.value) event.stopPropagation();
    }
    const { canvas } = await showScene(() => (
      <Group name="group" onclick={hear}>
        <Square name="far" onclick={hear} />
        <Square name="near" position-z={1} visible={visible.value} onclick={hear} />
      </Group>
    ));
    await userEvent.click(canvas, { position: { x: 52, y: 48 } });
    await userEvent.click(canvas, { position: { x: 5, y: 5 } });
    visible.value = false;
    stops.value = true;
    await userEvent.click(canvas, { position: { x: 52, y: 48 } });
    await userEvent.dragAndDrop(canvas, canvas, {
      sourcePosition: { x: 10, y: 50 },
      targetPosition: { x: 50, y: 50 },
    });
    expect(heard).toEqual(["near:near", "group:near", "far:far"]);
  });

  test("enter and leave come once for each object, as in the DOM", async () => {
    const heard = [];
    const hear = ({ type, currentTarget }) => heard.push(`${type.slice(7)} ${currentTarget.name}`);
    const listeners = { onpointerenter: hear, onpointerleave: hear };
    const { canvas } = await showScene(() => (
      <Group name="group" {...listeners}>
        <Square name="left" position-x={-1} {...listeners} />
        <Square name="right" position-x={1} {...listeners} />
      </Group>
    ));
    for (const x of [28, 30, 72]) await userEvent.hover(canvas, { position: { x, y: 50 } });
    canvas.dispatchEvent(new PointerEvent("pointerleave"));
    expect(heard.join()).toBe("enter group,enter left,leave left,enter right,leave right,leave group");
  });
});
