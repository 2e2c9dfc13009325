import { each } from "../../../dom/lists/each.ts";
import type { View } from "../../../dom/types.ts";
import { h } from "../../../html/h.ts";
import type { Core } from "../../../store/core.ts";
import { persisted } from "../../../store/persistence/registry.ts";
import { type Difference, differences } from "../../reading/differences.ts";
import { storeEntries, variableEntry } from "../../reading/state.ts";
import { briefly } from "../../reading/summary.ts";
import { type ActionRecord, stores } from "../../recording/parts.ts";
import { moduleState } from "../../recording/variables.ts";
import type { Session } from "../session.ts";
import { emptyNote, valueSection } from "../widgets/parts.ts";
import { type Item, listOf } from "../widgets/tree-rows.ts";
import { valueItem, valueItems } from "../widgets/value-items.ts";

function differenceItem({ path, kind, before, after }: Difference, index: number): Item {
  const item = valueItem({ name: path, value: kind === "removed" ? before : after }, String(index));
  if (kind === "changed") return { ...item, text: `${briefly(before)} → ${item.text}` };
  return { ...item, badge: kind, tone: kind };
}

/** An action never changes, and comparing two long lists takes time. */
const actionItems = /* @__PURE__ */ new WeakMap<ActionRecord, Item>();

function actionItem(record: ActionRecord): Item {
  if (actionItems.has(record)) return actionItems.get(record)!;
  const { number, action, origin, time, previous, state } = record;
  const changes = [...differences(previous, state)];
  const item: Item = {
    key: String(number),
    name: action.slice(action.lastIndexOf("/") + 1),
    text: changes
      .slice(0, 4)
      .map(({ path }) => path)
      .join(", "),
    tone: "action",
    badge: (origin === "remote" ? "another tab, " : "") + time.toTimeString().slice(0, 8),
    children: { count: changes.length, first: (limit) => changes.slice(0, limit).map(differenceItem) },
  };
  actionItems.set(record, item);
  return item;
}

function storeCard(session: Session, core: Core): View {
  const status = session.polled(() => persisted.get(core)?.status.value);
  const problem = session.polled(() => persisted.get(core)?.error.value?.message);
  return h(
    "div",
    { class: "card", role: "group", "aria-label": core.namespace },
    h(
      "div",
      { class: "title" },
      h("h3", null, core.namespace),
      h("span", { class: () => ["pill", status.value] }, () => status.value ?? "not persisted"),
    ),
    h("p", { class: "problem", hidden: () => !problem.value }, problem),
    valueSection(session, "State", () => valueItems(storeEntries(core))),
    valueSection(session, "Recent actions", () => stores.get(core)!.map(actionItem)),
  );
}

const fileItems = (): Item[] =>
  [...moduleState].map(([file, variables]) => ({
    key: file,
    name: file,
    tone: "action",
    startsOpen: true,
    children: listOf(valueItems(variables.map(variableEntry))),
  }));

export function storesTab(session: Session): View {
  const cores = session.polled(() => [...stores.keys()]);
  return h(
    "div",
    { class: "cards" },
    emptyNote(() => !cores.value.length, "No stores", "A store is listed once its module has run."),
    each(
      () => cores.value,
      (core) => () => storeCard(session, core.value),
      (core) => core,
    ),
    valueSection(session, "Signals outside components", fileItems),
  );
}
