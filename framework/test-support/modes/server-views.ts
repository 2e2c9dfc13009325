// What test files get for `views.ts` in the server pass.
export * from "../views.ts";
export { stopAt as mount, stopAt as serve } from "./server-pass.ts";
