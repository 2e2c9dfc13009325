export type { JSX } from "./jsx/namespace.ts";
export {
  uncompiled as Fragment,
  uncompiled as jsx,
  uncompiled as jsxDEV,
  uncompiled as jsxs,
} from "./jsx/uncompiled.ts";
