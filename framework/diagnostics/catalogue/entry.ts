/** One error or warning. The values of a report fill the `{placeholders}` in order of first appearance. */
export interface Entry {
  problem: string;
  fix: string;
}

export type Section = Record<string, Entry>;
