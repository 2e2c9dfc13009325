import { each } from "../../../dom/lists/each.ts";
import type { View } from "../../../dom/types.ts";
import { h } from "../../../html/h.ts";
import { onCleanup } from "../../../reactivity/owner.ts";
import type { ReadonlySignal } from "../../../reactivity/signal.ts";
import { countOf } from "../../reading/count.ts";
import { type Outline, shownNodes, titleOf } from "../../reading/outline.ts";
import { startOfText } from "../../reading/page-tree.ts";
import { propEntries, variableEntry } from "../../reading/state.ts";
import { nameOfNode } from "../../reading/summary.ts";
import { type ComponentRecord, page, type Variable } from "../../recording/components.ts";
import { elementPlaces } from "../../recording/places.ts";
import { moduleState } from "../../recording/variables.ts";
import { fileOf, sourceLink } from "../editor.ts";
import type { Session } from "../session.ts";
import { emptyNote, valueSection } from "../widgets/parts.ts";
import { tree } from "../widgets/tree.ts";
import type { Item, Items } from "../widgets/tree-rows.ts";
import { valueItems } from "../widgets/value-items.ts";

/** `path` leads to the selected component, which is listed even if it is far down a long list. */
function childItems(parent: ComponentRecord, outline: Outline, path: ComponentRecord[]): Items {
  const records = outline.childrenOf(parent);
  const uses = countOf(records.map(titleOf));
  const itemOf = (record: ComponentRecord): Item => ({
    key: String(record.id),
    name: titleOf(record),
    // What they show tells the rows of a list apart.
    text: uses.get(titleOf(record))! > 1 ? startOfText(shownNodes(record)) : undefined,
    tone: record.place ? "component" : "component foreign",
    startsOpen: true,
    children: childItems(record, outline, path),
  });
  return {
    count: records.length,
    first: (limit) => records.filter((record, index) => index < limit || path.includes(record)).map(itemOf),
  };
}

function componentTree(session: Session, path: ReadonlySignal<ComponentRecord[]>): View {
  const { outline, pointedAt } = session;
  const items = session.polled(() => childItems(page, outline.value, path.value));
  const recordOf = (item: Item | undefined): ComponentRecord | undefined =>
    outline.value.all().find(({ id }) => String(id) === item?.key);
  onCleanup(() => (pointedAt.value = undefined));
  return h(
    "div",
    { class: "outline" },
    tree(items, {
      label: "Components",
      selected: () => path.value.map(({ id }) => String(id)),
      onSelect: (item) => session.select(recordOf(item)),
      onPoint: (item) => (pointedAt.value = recordOf(item)),
    }),
    emptyNote(() => !items.value.count, "No component is on show", "One that is waiting is under Gates."),
  );
}

function breadcrumbs(session: Session, path: ReadonlySignal<ComponentRecord[]>): View {
  const { pointedAt, layer } = session;
  const crumb = (record: ReadonlySignal<ComponentRecord>): View =>
    h(
      "button",
      {
        onclick: () => {
          session.select(record.value);
          // This button is about to go.
          layer.focus('.outline [role="tree"]');
          pointedAt.value = undefined;
        },
        onpointerenter: () => (pointedAt.value = record.value),
        onpointerleave: () => (pointedAt.value = undefined),
      },
      () => titleOf(record.value),
    );
  return h(
    "nav",
    { "aria-label": "Components around it", hidden: () => path.value.length < 2 },
    each(
      () => path.value.slice(0, -1),
      crumb,
      ({ id }) => id,
    ),
  );
}

function details(session: Session, path: ReadonlySignal<ComponentRecord[]>): View {
  const { selected, picked } = session;
  const shown = (): ComponentRecord | undefined => path.value.at(-1);
  const element = session.polled(() => (picked.value?.isConnected ? picked.value : undefined));
  const elementName = session.polled(() => element.value && nameOfNode(element.value));
  const file = (): string => fileOf(shown()?.place ?? "");
  const variableItems = (variables: Variable[] = []): Item[] =>
    valueItems(variables.map(variableEntry), shown()?.id);
  return h(
    "div",
    { class: "details" },
    emptyNote(
      () => !shown() && !element.value,
      () => (selected.value ? `${titleOf(selected.value)} has left the page` : "Nothing is selected"),
      "Choose a component above, or press ",
      h("kbd", null, "P"),
      " to pick an element.",
    ),
    breadcrumbs(session, path),
    h(
      "div",
      { class: "title", hidden: () => !shown() },
      h("h3", { class: "component" }, () => shown() && titleOf(shown()!)),
      sourceLink(session, () => shown()?.place),
    ),
    h(
      "div",
      { class: "title", hidden: () => !element.value },
      h("code", null, elementName),
      sourceLink(session, () => element.value && elementPlaces.get(element.value)),
    ),
    valueSection(session, "Props", () => valueItems(propEntries(shown()?.props), shown()?.id)),
    valueSection(session, "Signals", () => variableItems([...(shown()?.variables.values() ?? [])].flat())),
    valueSection(session, "Signals of its file", () => variableItems(moduleState.get(file()))),
  );
}

export function componentsTab(session: Session): View {
  const path = session.polled(() => session.outline.value.pathTo(session.selected.value));
  return [componentTree(session, path), details(session, path)];
}
