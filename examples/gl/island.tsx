import { effect, onCleanup, signal } from "oriel";
import { dispose, onFrame, type ScenePointerEvent, three } from "oriel/gl";
import * as THREE from "three";
import { GLTFLoader } from "three/addons/loaders/GLTFLoader.js";
import { grove, type Tree } from "./grove.ts";
import treeUrl from "./tree.gltf?url&no-inline";

const Group = three(THREE.Group);
const Mesh = three(THREE.Mesh);
const Cylinder = three(THREE.CylinderGeometry);
const Ring = three(THREE.RingGeometry);
const Matte = three(THREE.MeshLambertMaterial);
const Unlit = three(THREE.MeshBasicMaterial);
const Sky = three(THREE.HemisphereLight);
const Sun = three(THREE.DirectionalLight);

function Pine({ tree, model }: { tree: Tree; model: THREE.Object3D }) {
  const hovered = signal(false);
  const part = (name: string) => model.getObjectByName(name) as THREE.Mesh;

  function select(event: ScenePointerEvent): void {
    event.stopPropagation();
    grove.select(tree.id);
  }

  return (
    <Group
      position={[tree.x, 0, tree.z]}
      scale={tree.size}
      onclick={select}
      onpointerenter={() => (hovered.value = true)}
      onpointerleave={() => (hovered.value = false)}
    >
      <Mesh geometry={part("trunk").geometry} material={part("trunk").material} castShadow />
      <Mesh geometry={part("crown").geometry} castShadow>
        <Matte color={grove.colours.leaves} emissive={hovered.value ? "#444" : "#000"} flatShading />
      </Mesh>
      {grove.selectedId === tree.id && (
        <Mesh position-y={0.01} rotation-x={-Math.PI / 2}>
          <Ring args={[0.56, 0.64, 40]} />
          <Unlit color="#27408b" />
        </Mesh>
      )}
    </Group>
  );
}

async function Trees() {
  const { scene: model } = await new GLTFLoader().loadAsync(treeUrl);
  onCleanup(() => dispose(model));
  return grove.trees.map((tree) => <Pine key={tree.id} tree={tree} model={model} />);
}

export function Island({ turning }: { turning: boolean }) {
  const angle = signal(0);
  // While no frame callback exists, the scene is drawn only when it changes.
  effect(() => turning && onFrame((delta) => (angle.value += delta / 3)));

  function plant({ point, currentTarget }: ScenePointerEvent): void {
    const { x, y, z } = currentTarget.worldToLocal(point);
    if (y > -0.01) grove.plant(x, z);
  }

  return (
    <>
      <Sky args={["white", "#776655", 1.8]} />
      <Sun position={[4, 6, 3]} intensity={1.8} castShadow shadow-mapSize={1024} />
      <Group rotation-y={angle.value} onclick={plant}>
        <Mesh position-y={-0.1} receiveShadow>
          <Cylinder args={[3, 3, 0.2, 12]} />
          <Matte color={grove.colours.ground} flatShading />
        </Mesh>
        <Mesh position-y={-0.8}>
          <Cylinder args={[2.9, 1.9, 1.2, 12]} />
          <Matte color="#8a6a4f" flatShading />
        </Mesh>
        <Trees $await />
      </Group>
    </>
  );
}
