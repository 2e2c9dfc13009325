import mdx from "@mdx-js/rollup";
import oriel from "oriel/vite";
import remarkGfm from "remark-gfm";

const { SERVER, MDX_FIRST, KEEP_JSX } = process.env;
const pages = mdx({ jsxImportSource: "oriel", jsx: !!KEEP_JSX, remarkPlugins: [remarkGfm] });
const framework = oriel({ server: !!SERVER });

export default { plugins: MDX_FIRST ? [{ enforce: "pre", ...pages }, framework] : [framework, pages] };
