import type { Section } from "./entry.ts";

export const gl = {
  "no-webgl": {
    problem: "`<Scene>` could not get a WebGL 2 context from this browser.",
    fix: "Put a `$catch` on it that shows something else. The error's `cause` has the reason from three.js.",
  },
  "outside-scene": {
    problem: "`{name}` was used outside a `<Scene>`.",
    fix: "Use it in a component that is among the scene's children, and not in the one that renders the scene.",
  },
  "bad-three-class": {
    problem: "`three` was given {value}.",
    fix: "Give it a class, such as `THREE.Mesh`, and check its import. For an object that exists, use `<Primitive>`.",
  },
  "unknown-three-prop": {
    problem: "A {type} has no property `{name}`, so nothing was set.",
    fix: "Check the name. What only the constructor takes, such as a geometry's size, goes in `args`.",
  },
  "cannot-attach": {
    problem: "A {child} has no place in a {parent}, and was left out.",
    fix: 'Name the property that it should become: `attach="attributes-position"`.',
  },
  "dom-in-scene": {
    problem: "{what} is inside a `<Scene>`, where it is not shown.",
    fix: "Put it beside the scene, or in a `<Portal>`. A `$fallback` or `$catch` inside a scene gives 3D objects.",
  },
} satisfies Section;
