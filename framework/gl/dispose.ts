import type { Object3D } from "three";
import type { Thing } from "./properties.ts";

/** Frees a model that you have loaded: the geometries, materials, textures and skeletons of all its objects. */
export function dispose(model: Object3D): void {
  model.traverse((object: Thing) => {
    const materials = [object.material ?? []].flat() as Thing[];
    const values = materials.flatMap((material) => [
      ...Object.values(material),
      ...Object.values<Thing>(material.uniforms ?? {}).map(({ value }) => value),
    ]);
    const textures = values.filter((value) => value?.isTexture);
    for (const part of [object, object.geometry, object.skeleton, ...materials, ...textures])
      part?.dispose?.();
  });
}
