import oriel from "oriel/vite";

export default { plugins: [oriel({ server: !!process.env.SERVER })] };
