export interface Contender {
  /** Its folder's name. */
  id: string;
  name: string;
  /** From this folder. */
  entry: string;
  /** The package whose version is reported, from the entry's point of view. */
  library?: string;
}

const peer = (id: string, name: string, file: string, library?: string): Contender => ({
  id,
  name,
  entry: `peers/${id}/${file}`,
  library,
});

/** The first is what the others are compared with. */
export const contenders: Contender[] = [
  peer("hand-written", "Hand-written", "main.js"),
  { id: "oriel-signals", name: "Oriel", entry: "oriel-signals/main.tsx" },
  { id: "oriel-store", name: "Oriel, store", entry: "oriel-store/main.tsx" },
  peer("vue-vapor", "Vue Vapor", "main.js", "vue"),
  peer("solid", "Solid 1.9", "main.jsx", "solid-js"),
  peer("solid-store", "Solid 1.9, store", "main.jsx", "solid-js"),
  peer("solid-2", "Solid 2", "main.jsx", "solid-js"),
  peer("svelte", "Svelte", "main.js", "svelte"),
  peer("lit", "Lit", "main.js", "lit"),
  peer("atomico", "Atomico", "main.jsx", "atomico"),
  peer("react", "React", "main.jsx", "react"),
];

export const scalePage: Contender = { id: "oriel-scale", name: "Oriel", entry: "oriel-scale/main.tsx" };
