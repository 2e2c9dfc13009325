import type { Block } from "../../dom/block.ts";
import { list as liveList } from "../../dom/keyed-list.ts";
import { props as liveProps, type Props } from "../../dom/props.ts";
import { build, Region, toBlock } from "../../dom/region.ts";
import { Cell, cell } from "../../reactivity/cell.ts";
import { owner } from "../../reactivity/owner.ts";
import { watch } from "../../reactivity/watcher.ts";
import { asBlock, Markup, pieceOf } from "./leaves.ts";

// Most of a page reads nothing that can change. These helpers then skip the regions, rows and proxies.

/** A row's item or index, in a list that cannot change. */
class Constant {
  value: unknown;

  constructor(value: unknown) {
    this.value = value;
  }
}

export function slot(read: () => unknown): Block {
  let view: unknown;
  let region: Region | undefined;
  const watcher = watch(() => {
    view = read();
    region?.show(view);
  });
  if (!watcher.deps) return toBlock(view);
  (region = new Region(owner)).show(view);
  return region;
}

export function list(
  read: () => Iterable<unknown> | null | undefined,
  makeRow: (row: Constant, index: Constant) => unknown,
  keyOf?: (item: unknown, index: number) => unknown,
  place?: string,
): Block {
  const items = cell(() => [...(read() ?? [])]);
  if (items.deps) return liveList(() => items.value, makeRow, keyOf, place);
  const whole = new Markup("");
  const values = items.current;
  let html = "";
  const buildRow = (index: Constant): unknown => makeRow(new Constant(values[index.value as number]), index);
  for (let index = 0; index < values.length; index++)
    html += pieceOf(build(buildRow, new Constant(index)), whole);
  whole.html = html;
  return asBlock(whole);
}

export function props(cells: Props): Props {
  let isLive = false;
  for (const name in cells) {
    const given = cells[name];
    if (given instanceof Constant) cells[name] = given.value;
    else if (!(given instanceof Cell)) continue;
    // A cell with no function is a live row.
    else if (given.deps || !given.fn) isLive = true;
    else cells[name] = given.current;
  }
  return isLive ? liveProps(cells) : cells;
}
