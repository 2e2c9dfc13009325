import { svelte } from "@sveltejs/vite-plugin-svelte";
import vue from "@vitejs/plugin-vue";
import solid from "vite-plugin-solid";

const jsx = (importSource) => ({ oxc: { jsx: { runtime: "automatic", importSource } } });

/** The Vite settings for each peer that needs any. */
export default {
  solid: () => ({ plugins: [solid()] }),
  "solid-store": () => ({ plugins: [solid()] }),
  "solid-2": async () => (await import("./solid-2/plugin.js")).default,
  "vue-vapor": () => ({ plugins: [vue({ features: { optionsAPI: false } })] }),
  svelte: () => ({ plugins: [svelte({ configFile: false, onwarn() {} })] }),
  atomico: () => jsx("atomico"),
  react: () => jsx("react"),
};
