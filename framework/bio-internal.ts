// What the translation of a `.bio` file imports. As in `internal.ts`, no name is ever removed or changed.

export { holeText, joinStyles, rowsOf } from "./bio/runtime/markup.ts";
export { neverRestart, onUpdate, plain, publicProp, resolver } from "./bio/runtime/members.ts";
export { routeParam } from "./bio/runtime/route-param.ts";
export { type Action, action, assigner } from "./bio/runtime/store.ts";
