export interface Row {
  id: number;
  name: string;
  price: number;
  inStock: boolean;
}

/** What each contender exports: the same table written in three ways, each giving the HTML for some rows. */
export type Pages = Record<"inline" | "components" | "store", (rows: Row[]) => string | Promise<string>>;

const WORDS = [
  "plain",
  "sturdy",
  "green",
  "folding",
  "salt & pepper",
  "table",
  "lamp",
  "kettle",
  "<new>",
  "chair",
  "quiet",
];

export const rows: Row[] = Array.from({ length: 1000 }, (_, id) => ({
  id,
  name: `${WORDS[id % 11]} ${WORDS[(id * 7) % 10]} ${id}`,
  price: (id * 37) % 500,
  inStock: id % 3 > 0,
}));
