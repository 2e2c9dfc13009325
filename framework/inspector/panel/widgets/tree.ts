import { each } from "../../../dom/lists/each.ts";
import type { View } from "../../../dom/types.ts";
import { h } from "../../../html/h.ts";
import { afterFlush } from "../../../reactivity/after-flush.ts";
import { computed } from "../../../reactivity/computed.ts";
import { effect } from "../../../reactivity/effect.ts";
import { owner, runWithOwner } from "../../../reactivity/owner.ts";
import { type ReadonlySignal, signal } from "../../../reactivity/signal.ts";
import { type Item, type Items, pathOf, type Row, TreeState } from "./tree-rows.ts";

export interface TreeOptions {
  label: string | (() => string);
  /** For a tree whose rows can be selected: the keys that lead to the selected one. */
  selected?: () => string[];
  onSelect?: (item: Item) => void;
  /** The pointer or the keyboard is on a row, or has left the tree. */
  onPoint?: (item: Item | undefined) => void;
}

let lastId = 0;

/** The row that a key moves to. */
function rowAfter(key: string, rows: Row[], index: number): Row | undefined {
  const { parent, isOpen } = rows[index];
  if (key === "ArrowLeft") return rows.find(({ path }) => path === parent);
  if (key === "ArrowRight") return isOpen ? rows[index + 1] : undefined;
  return rows[{ ArrowDown: index + 1, ArrowUp: index - 1, Home: 0, End: rows.length - 1 }[key] ?? -1];
}

/** A tree with one tab stop, and the keys of the ARIA pattern. */
export function tree(items: ReadonlySignal<Items>, options: TreeOptions): View {
  const { label, selected, onSelect, onPoint } = options;
  const id = `tree-${++lastId}`;
  const state = new TreeState();
  const edits = signal({});
  const element = signal<HTMLElement>();
  const cursor = signal("");
  const rows = computed(() => {
    void edits.value;
    const roots = items.value;
    // Whatever the app's getters read or make is not the inspector's.
    return runWithOwner(undefined, () => state.rowsOf(roots));
  });
  const current = computed(() => rows.value.find(({ path }) => path === cursor.value) ?? rows.value.at(0));
  const selectedPath = computed(() => pathOf(selected?.() ?? []));

  effect(() => {
    const path = selectedPath.value;
    if (!path) return;
    for (let end = path.lastIndexOf("/"); end > 0; end = path.lastIndexOf("/", end - 1))
      state.setOpen(path.slice(0, end), true);
    edits.value = {};
    cursor.value = path;
  });
  effect(() => {
    if (!cursor.value) return;
    afterFlush(owner!, () => element.value?.querySelector(".current")?.scrollIntoView({ block: "nearest" }));
  });

  function moveTo(row: Row): void {
    cursor.value = row.path;
    if (row.isMore) return;
    onSelect?.(row.item);
    onPoint?.(row.item);
  }
  function activate(row: Row): void {
    state.activate(row);
    edits.value = {};
  }
  function onkeydown(event: KeyboardEvent): void {
    const { key } = event;
    const row = current.value;
    if (!row || event.altKey || event.ctrlKey || event.metaKey) return;
    if (!/^(Arrow\w+|Home|End|Enter| )$/.test(key)) return;
    event.preventDefault();
    const isToggle = key === (row.isOpen ? "ArrowLeft" : "ArrowRight") && row.isOpen !== undefined;
    // The first row is under the cursor before anything is selected.
    const isUnselected = selected && !row.isMore && row.path !== selectedPath.value;
    const isPress = key === "Enter" || key === " ";
    if (isToggle || (isPress && !isUnselected)) activate(row);
    else moveTo(rowAfter(key, rows.value, rows.value.indexOf(row)) ?? row);
  }
  function click(row: Row, { target }: MouseEvent): void {
    const isOnArrow = (target as Element).matches(".arrow");
    if (!onSelect || isOnArrow || row.isMore) activate(row);
    if (!onSelect || !isOnArrow) moveTo(row);
  }

  const currentPath = computed(() => current.value?.path);
  const rowView = (row: ReadonlySignal<Row>): View =>
    h(
      "div",
      {
        role: "treeitem",
        id: () => id + row.value.path,
        class: () => [row.value.item.tone, { current: row.value.path === currentPath.value }],
        style: () => `--level: ${row.value.level}`,
        "aria-level": () => row.value.level,
        "aria-expanded": () => row.value.isOpen?.toString(),
        "aria-selected": () => selected && String(row.value.path === selectedPath.value),
        onclick: (event: MouseEvent) => click(row.value, event),
        onpointerenter: () => onPoint?.(row.value.item),
      },
      h("span", { class: "arrow" }),
      h("span", { class: "name" }, () => row.value.item.name),
      " ",
      h("span", { class: "text" }, () => row.value.item.text),
      " ",
      h("span", { class: "badge" }, () => row.value.item.badge),
    );
  return h(
    "div",
    {
      role: "tree",
      tabindex: 0,
      ref: element,
      hidden: () => !rows.value.length,
      "aria-label": label,
      "aria-activedescendant": () => currentPath.value && id + currentPath.value,
      onkeydown,
      onpointerleave: () => onPoint?.(undefined),
      onblur: () => onPoint?.(undefined),
    },
    each(
      () => rows.value,
      rowView,
      ({ path }) => path,
    ),
  );
}
