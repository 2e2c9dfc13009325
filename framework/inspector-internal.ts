// What the development server adds to an app's modules imports this. No build does.
export { noteComponent } from "./inspector/recording/components.ts";
export { noteElements, noteTemplate } from "./inspector/recording/places.ts";
export { noteLocal, noteModuleState } from "./inspector/recording/variables.ts";
export { startInspector } from "./inspector/start.ts";
