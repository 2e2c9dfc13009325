export { resetStores } from "../store/tooling.ts";
export { mount, type Mounted } from "./mount.ts";
export { settled, type SettleOptions } from "./settled.ts";
export { test } from "./test.ts";
export { expect } from "vitest";
