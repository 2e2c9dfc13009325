export { Counter, type Item } from "./counter.tsx";
export * from "./field.tsx";
export { Note } from "./note.tsx";
