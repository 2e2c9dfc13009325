import { consume, createContext, onCleanup, onMount, provide, reactive, signal } from "oriel";
import { dispose, Primitive, three } from "oriel/gl";
import { store } from "oriel/store";
import * as THREE from "three";
import { describe, expect, test, vi } from "vitest";
import { Basic, frames, Group, Mesh, Plane, showScene } from "../test-support/scenes.ts";
import { inDevelopment, later, mount, nextTask, set, watchWarnings } from "../test-support/views.ts";

const [RED, GREEN, BLUE, BLACK] = ["255,0,0", "0,255,0", "0,0,255", "0,0,0"];

const Square = ({ color, ...rest }) => (
  <Mesh {...rest}>
    <Plane />
    <Basic color={color} />
  </Mesh>
);

function greenTexture() {
  const texture = new THREE.DataTexture(new Uint8Array([0, 255, 0, 255]));
  texture.needsUpdate = true;
  return texture;
}

describe("props", () => {
  test("are live, and the pixels follow", async () => {
    const [color, x] = [signal("red"), signal(0)];
    const { pixel } = await showScene(() => <Square color={color.value} position-x={x.value} />);
    expect([pixel(), pixel(0.85)]).toEqual([RED, BLACK]);
    color.value = 0x0000ff;
    x.value = 1.6;
    await frames();
    expect([pixel(), pixel(0.85)]).toEqual([BLACK, BLUE]);
  });

  test("take short forms, leave alone what has not changed, and give back the default", async () => {
    const [mesh, scale, place] = [signal(), signal(2), reactive([1, 2, 3])];
    await showScene(() => (
      <Square
        ref={mesh}
        color={[0, 1, 0]}
        scale={scale.value}
        position-y={7}
        position={place}
        rotation={[0, 1, 0, "YXZ"]}
        layers={2}
      />
    ));
    const { position, rotation, material, layers } = mesh.value;
    expect([[...position], [...mesh.value.scale], rotation.order, layers.mask]).toEqual([
      [1, 7, 3],
      [2, 2, 2],
      "YXZ",
      4,
    ]);
    expect(material.color.getHex()).toBe(0x00ff00);
    rotation.y = 0.5;
    place[0] = 9;
    set(scale, new THREE.Vector3(1, 2, 3));
    expect([position.x, position.y, mesh.value.scale.z, rotation.y]).toEqual([9, 7, 3, 0.5]);
    set(scale, undefined);
    expect([...mesh.value.scale]).toEqual([1, 1, 1]);
  });

  test("`args` make a new object when one of them changes, and only then", async () => {
    const [width, geometry] = [signal(1.2), signal()];
    const { pixel } = await showScene(() => (
      <Mesh>
        <Plane ref={geometry} args={[Math.round(width.value), 1]} />
        <Basic color="red" />
      </Mesh>
    ));
    const first = geometry.value;
    set(width, 1.4);
    expect([geometry.value === first, pixel(0.85)]).toEqual([true, BLACK]);
    width.value = 4;
    await frames();
    expect(pixel(0.85)).toBe(RED);
  });

  test("mistakes are named", async () => {
    const warnings = watchWarnings();
    await showScene(() => (
      <>
        <Plane width={2}>
          <Group />
        </Plane>
        <p />
      </>
    ));
    expect(warnings.codes()).toEqual([
      "unknown-three-prop",
      "cannot-attach",
      ...inDevelopment("dom-in-scene"),
      "unknown-three-prop",
    ]);
    expect(() => mount(() => <Mesh />)).toThrow("outside-scene");
    expect(() => three(undefined)).toThrow("bad-three-class");
  });
});

describe("children", () => {
  test("a condition swaps a material, and a texture that comes later shows", async () => {
    const [isRed, texture] = [signal(true), signal()];
    const { pixel } = await showScene(() => (
      <Mesh>
        <Plane />
        {isRed.value ? (
          <Basic color="red" />
        ) : (
          <Basic>
            <Primitive object={texture.value} />
          </Basic>
        )}
      </Mesh>
    ));
    const seen = [];
    for (const change of [
      () => (isRed.value = false),
      () => (texture.value = greenTexture()),
      () => (isRed.value = true),
    ]) {
      change();
      await frames();
      seen.push(pixel());
    }
    expect(seen).toEqual(["255,255,255", GREEN, RED]);
  });

  test("a keyed list from a store keeps its objects, in order, with context and `onMount`", async () => {
    const names = store("gl-names", {
      state: { all: ["a", "b", "c"] },
      actions: { set: (state, all) => void (state.all = all) },
    });
    const Tint = createContext("white");
    const parents = [];
    function Item({ name }) {
      const [mesh, tint] = [signal(), consume(Tint)];
      onMount(() => void parents.push(mesh.value.parent?.name));
      return <Square ref={mesh} name={name} color={tint.value} />;
    }
    function List() {
      provide(Tint, "blue");
      return (
        <Group name="list">
          {names.all.map((name) => (
            <Item key={name} name={name} />
          ))}
        </Group>
      );
    }
    const { scene, pixel } = await showScene(() => <List />);
    const group = scene.getObjectByName("list");
    const [a, , c] = group.children;
    names.set(["c", "d", "a"]);
    await frames();
    expect(group.children.map(({ name }) => name)).toEqual(["c", "d", "a"]);
    expect([group.children[0] === c, group.children[2] === a, pixel()]).toEqual([true, true, BLUE]);
    expect(parents).toEqual(["list", "list", "list", "list"]);
    names.set([]);
    await frames();
    expect(pixel()).toBe(BLACK);
  });

  test("`$await`, `$fallback` and `$catch` work on a component that loads", async () => {
    let [load, retry] = [later(), undefined];
    async function Textured() {
      const texture = await load.promise;
      onCleanup(() => texture.dispose());
      return <Basic map={texture} />;
    }
    const { pixel } = await showScene(() => (
      <Mesh
        $fallback={<Square color="blue" />}
        $catch={(_, again) => ((retry = again), (<Square color="red" />))}
      >
        <Plane />
        <Textured $await />
      </Mesh>
    ));
    expect(pixel()).toBe(BLUE);
    await load.reject(new Error("no"));
    await frames();
    expect(pixel()).toBe(RED);
    load = later();
    retry();
    await load.resolve(greenTexture());
    await frames();
    expect(pixel()).toBe(GREEN);
  });
});

describe("removal", () => {
  test("`renderer.info` is back at its start after 100 rounds", async () => {
    const [Texture, Sprite] = [three(THREE.DataTexture), three(THREE.Sprite)];
    const shown = signal(false);
    const Model = () => (
      <Mesh>
        <Plane />
        <Basic>
          <Texture args={[new Uint8Array(4)]} needsUpdate />
        </Basic>
        <Mesh />
        <Sprite />
      </Mesh>
    );
    // One stays, or each round would compile the shaders again. So it is their users that are counted.
    const { renderer, scene, camera } = await showScene(() => (
      <Group>
        <Model />
        {shown.value && <Model />}
      </Group>
    ));
    function held() {
      renderer.render(scene, camera);
      return {
        ...renderer.info.memory,
        programUsers: renderer.info.programs.map(({ usedTimes }) => usedTimes),
      };
    }
    const start = held();
    for (let round = 0; round < 100; round++) {
      set(shown, true);
      expect(held()).toMatchObject({ geometries: start.geometries + 2, textures: start.textures + 1 });
      set(shown, false);
      await nextTask();
    }
    expect(held()).toEqual(start);
  });

  test("what the author passed in is not freed, until `dispose` is called", async () => {
    const [geometry, texture] = [new THREE.PlaneGeometry(), greenTexture()];
    const material = new THREE.MeshBasicMaterial({ map: texture });
    const model = new THREE.Group().add(new THREE.Mesh(geometry, material));
    const freed = [geometry, material, texture].map((part) => vi.spyOn(part, "dispose"));
    const Axes = three(THREE.AxesHelper);
    const { root } = await showScene(() => (
      <Group>
        <Mesh args={[geometry, material]} />
        <Mesh geometry={geometry}>
          <Basic map={texture} />
        </Mesh>
        <Axes material={material} />
        <Primitive object={model} scale={3} />
      </Group>
    ));
    expect(model.scale.x).toBe(3);
    root.dispose();
    expect([model.parent, model.scale.x, ...freed.map((spy) => spy.mock.calls.length)]).toEqual([
      null,
      1,
      0,
      0,
      0,
    ]);
    dispose(model);
    expect(freed.map((spy) => spy.mock.calls.length)).toEqual([1, 1, 1]);
  });
});
