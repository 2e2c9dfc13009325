export { app } from "./app.ts";
export { async } from "./async.ts";
export { compiler } from "./compiler.ts";
export { dom } from "./dom.ts";
export { jsx } from "./jsx.ts";
export { reactivity } from "./reactivity.ts";
export { router } from "./router.ts";
export { store } from "./store.ts";
