/** A row as the DOM has it. `node` is its position before the operation, or -1 if the element is new. */
export interface SeenRow {
  id: number;
  label: string;
  selected: boolean;
  node: number;
}

export interface Operation {
  name: string;
  /** What is clicked to get to the state that the operation starts from. */
  prepare: string[];
  /** What is clicked, the nth time. */
  target(repeat: number): string;
  /** How often it is timed in a round. More than once means that it needs preparing only in the first. */
  repeats: number;
  /** The rows that must result. New ones have only a `node`, since any fresh id will do. */
  expected(before: SeenRow[], repeat: number): Partial<SeenRow>[];
}

const fresh = (count: number): Partial<SeenRow>[] =>
  Array.from({ length: count }, () => ({ node: -1, selected: false }));
const button = (id: string) => (): string => `#${id}`;

/** The nine keyed operations of js-framework-benchmark. */
export const operations: Operation[] = [
  {
    name: "create 1,000",
    prepare: ["#clear"],
    target: button("run"),
    repeats: 1,
    expected: () => fresh(1000),
  },
  {
    name: "replace 1,000",
    prepare: ["#clear", "#run"],
    target: button("run"),
    repeats: 2,
    expected: () => fresh(1000),
  },
  {
    name: "update every tenth",
    prepare: ["#clear", "#run"],
    target: button("update"),
    repeats: 4,
    expected: (rows) => rows.map((row, index) => (index % 10 ? row : { ...row, label: `${row.label} !!!` })),
  },
  {
    name: "select",
    prepare: ["#clear", "#run"],
    target: (repeat) => `tr:nth-child(${repeat + 2}) td:nth-child(2) a`,
    repeats: 6,
    expected: (rows, repeat) => rows.map((row, index) => ({ ...row, selected: index === repeat + 1 })),
  },
  {
    name: "swap",
    prepare: ["#clear", "#run"],
    target: button("swaprows"),
    repeats: 4,
    expected: (rows) => rows.with(1, rows[998]).with(998, rows[1]),
  },
  {
    name: "remove",
    prepare: ["#clear", "#run"],
    target: () => "tr:nth-child(4) .remove",
    repeats: 4,
    expected: (rows) => rows.toSpliced(3, 1),
  },
  {
    name: "create 10,000",
    prepare: ["#clear"],
    target: button("runlots"),
    repeats: 1,
    expected: () => fresh(10_000),
  },
  {
    name: "append 1,000",
    prepare: ["#clear", "#run"],
    target: button("add"),
    repeats: 1,
    expected: (rows) => [...rows, ...fresh(1000)],
  },
  { name: "clear", prepare: ["#clear", "#run"], target: button("clear"), repeats: 1, expected: () => [] },
];
