import oriel from "oriel/vite";

// Each of these options needs the app's own index.html, which Storybook does not build.
export default { plugins: [oriel({ pwa: { name: "Shop" }, server: true, prerender: true })] };
