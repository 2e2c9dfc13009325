import { signal } from "oriel";
import { currentScene, onFrame, Primitive, Scene, three } from "oriel/gl";
import * as THREE from "three";
import { OrbitControls } from "three/addons/controls/OrbitControls.js";

const Mesh = three(THREE.Mesh);
const Box = three(THREE.BoxGeometry);
const Standard = three(THREE.MeshStandardMaterial);
const Sun = three(THREE.DirectionalLight);
const Fog = three(THREE.Fog);
const Orbit = three(OrbitControls);
const mesh = signal<THREE.Mesh>();

<Scene
  class="a"
  background="#fff"
  camera={{ position: [0, 1, 5], fov: 40 }}
  renderer={{ "shadowMap-enabled": true }}
  $catch={() => "no"}
>
  <Mesh
    ref={mesh}
    position={[1, 2, 3]}
    scale={2}
    rotation-y={1}
    lookAt={[0, 0, 0]}
    castShadow
    onclick={(event) => event.point.x}
  >
    <Box args={[1, 2, 3]} />
    <Standard color="red" emissive={0x111111} roughness={0.5} map={null} />
  </Mesh>
  <Sun position={new THREE.Vector3()} shadow-mapSize={[1024, 1024]} ref={(sun) => sun.intensity} />
  <Fog args={["white", 1, 10]} />
  <Orbit
    args={[currentScene().camera, currentScene().canvas]}
    enablePan={false}
    onchange={(event) => event.target.target}
  />
  <Primitive object={new THREE.PointLight()} intensity={2} />
</Scene>;
onFrame((delta, elapsed) => delta + elapsed);

// @ts-expect-error: an argument's type
<Box args={["1"]} />;
// @ts-expect-error: the constructor needs arguments
<Fog />;
// @ts-expect-error: a vector has three parts
<Mesh position={[1, 2]} />;
// @ts-expect-error: one part is a number
<Mesh position-x="1" />;
// @ts-expect-error: an unknown property
<Mesh positon={[1, 2, 3]} />;
// @ts-expect-error: a read-only property
<Mesh isMesh />;
// @ts-expect-error: only objects in the graph take pointer events
<Standard onclick={() => {}} />;
// @ts-expect-error: the object's own properties
<Primitive object={new THREE.Group()} intensity={2} />;
// @ts-expect-error: the box decides the size
<Scene width={100} />;
