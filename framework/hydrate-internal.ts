// What code compiled for hydration imports. Where a name is also in `internal.ts`, the one given here stands.

export * from "./internal.ts";

export { expectBindings } from "./hydrate/attributes.ts";
export { boot } from "./hydrate/boot.ts";
export { defineElement, hydrateElements } from "./hydrate/elements.ts";
export { asyncComponent, boundary, markLazy } from "./hydrate/ranges.ts";
export { travellingResource } from "./hydrate/resources.ts";
export { hydrateStores } from "./hydrate/stores.ts";
export { adoptable, place } from "./hydrate/template.ts";
