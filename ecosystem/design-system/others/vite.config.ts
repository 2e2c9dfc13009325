import vue from "@vitejs/plugin-vue";

// These apps have no plugin of Oriel's.
export default { plugins: [vue()], build: { minify: false } };
