// What the development server adds to an app's modules imports this. No build does.
export { hotModule } from "./hot-module.ts";
