import { makeRows } from "../rows.ts";

// The changes to the list, for the contenders that render from immutable data.

export const make = (count) => makeRows(count, (id, label) => ({ id, label }));
export const appended = (rows) => rows.concat(make(1000));
export const updated = (rows) =>
  rows.map((row, index) => (index % 10 ? row : { id: row.id, label: `${row.label} !!!` }));
export const swapped = (rows) => (rows.length > 998 ? rows.with(1, rows[998]).with(998, rows[1]) : rows);
export const without = (rows, id) =>
  rows.toSpliced(
    rows.findIndex((row) => row.id === id),
    1,
  );
