// Lays a tree out as the flat list of rows that is on show.

/** One line of a tree, and the way to those under it. */
export interface Item {
  /** Tells it from its siblings, from one poll to the next. */
  key: string;
  name: string;
  text?: string | undefined;
  /** Classes for the row, which colour its name and its text. */
  tone?: string | undefined;
  badge?: string | undefined;
  children?: Items | undefined;
  startsOpen?: boolean;
  /** Runs the app's code, for the item to show in this one's place. It is called only once the user has asked. */
  evaluate?: (() => Item) | undefined;
}

/** A list whose items are made only as far as they are shown. */
export interface Items {
  count: number;
  first(limit: number): Item[];
}

export interface Row {
  /** The keys from the root down. */
  path: string;
  parent: string | undefined;
  item: Item;
  level: number;
  /** Undefined if there is nothing to open. */
  isOpen: boolean | undefined;
  /** Whether it stands for the children that are left out. */
  isMore?: boolean;
}

const PAGE = 100;

export const pathOf = (keys: string[]): string => keys.map((key) => `/${encodeURIComponent(key)}`).join("");

export const listOf = (items: Item[]): Items => ({
  count: items.length,
  first: (limit) => items.slice(0, limit),
});

/** What the user has opened, closed and asked for in one tree. */
export class TreeState {
  private open = new Map<string, boolean>();
  private limits = new Map<string | undefined, number>();
  private evaluated = new Set<string>();

  setOpen(path: string, isOpen: boolean): void {
    this.open.set(path, isOpen);
  }

  /** What a click on a row does. */
  activate({ path, parent, item, isOpen, isMore }: Row): void {
    if (isMore) this.limits.set(parent, (this.limits.get(parent) ?? PAGE) + PAGE);
    else if (item.evaluate) this.evaluated.add(path);
    else if (isOpen !== undefined) this.open.set(path, !isOpen);
  }

  rowsOf(children: Items | undefined, parent?: string, level = 1): Row[] {
    if (!children) return [];
    const shown = children.first(this.limits.get(parent) ?? PAGE);
    const rows = shown.flatMap((given) => {
      const path = (parent ?? "") + pathOf([given.key]);
      const item = given.evaluate && this.evaluated.has(path) ? given.evaluate() : given;
      const isOpen = item.children?.count ? (this.open.get(path) ?? !!item.startsOpen) : undefined;
      const inner = isOpen ? this.rowsOf(item.children, path, level + 1) : [];
      return [{ path, parent, item, level, isOpen }, ...inner];
    });
    if (children.count <= shown.length) return rows;
    const item = { key: "", name: `${children.count - shown.length} more…`, tone: "more" };
    return [...rows, { path: `${parent ?? ""}#more`, parent, item, level, isOpen: undefined, isMore: true }];
  }
}
