// An entry of its own, so that an app with no store does not load one.
export { redefineStore as redefine } from "../store/tooling.ts";
