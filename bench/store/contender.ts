export interface Todo {
  id: string;
  title: string;
  done: boolean;
}

/** A persisted list of todos. Each promise resolves when the change is stored. */
export interface Contender {
  items(): readonly Todo[];
  fill(items: Todo[]): Promise<unknown>;
  toggle(index: number): void;
  stored(): Promise<unknown>;
}
