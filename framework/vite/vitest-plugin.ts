import type { Plugin } from "vite";

/** Vitest 4 writes its own path between single quotes, so its browser hangs in a folder such as `Zoë's Café`. */
export function vitestPlugin(): Plugin {
  return {
    name: "oriel:vitest",
    enforce: "pre",
    apply: () => !!process.env.VITEST,
    transform: {
      filter: { id: /vitest\/browser$/ },
      handler: (code) => ({
        code: code.replace(/ from '(\/@fs\/.*)'$/gm, (_, path: string) => ` from ${JSON.stringify(path)}`),
        map: null,
      }),
    },
  };
}
