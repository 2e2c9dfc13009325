// Writes tree.gltf: `npx tsx examples/gl/make-model.ts && npm run format`.
import { writeFileSync } from "node:fs";
import { type BufferGeometry, ConeGeometry, CylinderGeometry } from "three";
import { mergeGeometries } from "three/addons/utils/BufferGeometryUtils.js";

const tiers = [0, 1, 2].map((tier) =>
  new ConeGeometry(0.55 - tier * 0.13, 0.65, 7).rotateY(tier).translate(0, 0.65 + tier * 0.33, 0),
);
const parts: [name: string, geometry: BufferGeometry, colour: number[]][] = [
  ["trunk", new CylinderGeometry(0.08, 0.12, 0.4, 6).translate(0, 0.2, 0), [0.2, 0.09, 0.04, 1]],
  ["crown", mergeGeometries(tiers), [0.05, 0.3, 0.1, 1]],
];

// With no normals, a glTF mesh is shaded flat.
const triangles = parts.map(([, geometry]) => geometry.toNonIndexed());
const data = triangles.map((geometry) => Buffer.from(geometry.attributes.position.array.buffer));
const FLOAT = 5126;

const model = {
  asset: { version: "2.0" },
  scene: 0,
  scenes: [{ nodes: parts.map((_, index) => index) }],
  nodes: parts.map(([name], mesh) => ({ name, mesh })),
  meshes: parts.map((_, index) => ({ primitives: [{ attributes: { POSITION: index }, material: index }] })),
  materials: parts.map(([, , baseColorFactor]) => ({
    pbrMetallicRoughness: { baseColorFactor, metallicFactor: 0 },
  })),
  accessors: triangles.map((geometry, bufferView) => {
    geometry.computeBoundingBox();
    const { min, max } = geometry.boundingBox!;
    const { count } = geometry.attributes.position;
    return { bufferView, componentType: FLOAT, type: "VEC3", count, min: [...min], max: [...max] };
  }),
  bufferViews: data.map(({ byteLength }, buffer) => ({ buffer, byteLength })),
  buffers: data.map((bytes) => ({
    byteLength: bytes.byteLength,
    uri: `data:application/octet-stream;base64,${bytes.toString("base64")}`,
  })),
};
writeFileSync(new URL("tree.gltf", import.meta.url), `${JSON.stringify(model)}\n`);
