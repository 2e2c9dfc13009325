import { store } from "oriel/store";

export interface Tree {
  id: number;
  x: number;
  z: number;
  size: number;
}

export const SEASONS = {
  Summer: { sky: "#cfe8f3", ground: "#8fc267", leaves: "#2f8a4c" },
  Autumn: { sky: "#f6dfc3", ground: "#c9ad62", leaves: "#d1602a" },
  Winter: { sky: "#b9c6dc", ground: "#f4f7fb", leaves: "#7fa8a0" },
};
export type Season = keyof typeof SEASONS;

const FIRST_TREES: Tree[] = [
  { id: 1, x: 0, z: 0, size: 1.4 },
  { id: 2, x: -1.6, z: -0.7, size: 1 },
  { id: 3, x: 1.5, z: -1, size: 1.1 },
  { id: 4, x: 1.7, z: 0.8, size: 0.7 },
];

export const grove = store("grove", {
  state: { trees: FIRST_TREES, nextId: 5, selectedId: 0, season: "Summer" as Season },
  computed: {
    selected: (state) => state.trees.find(({ id }) => id === state.selectedId),
    colours: (state) => SEASONS[state.season],
  },
  actions: {
    plant(state, x: number, z: number) {
      state.selectedId = state.nextId++;
      state.trees.push({ id: state.selectedId, x, z, size: 0.8 });
    },
    select(state, id: number) {
      state.selectedId = id;
    },
    resize(state, size: number) {
      state.trees.find(({ id }) => id === state.selectedId)!.size = size;
    },
    fell(state) {
      state.trees = state.trees.filter(({ id }) => id !== state.selectedId);
    },
    setSeason(state, season: Season) {
      state.season = season;
    },
  },
});
