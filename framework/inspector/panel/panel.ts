import type { View } from "../../dom/types.ts";
import { h } from "../../html/h.ts";
import { computed } from "../../reactivity/computed.ts";
import type { Signal } from "../../reactivity/signal.ts";
import { untrack } from "../../reactivity/untrack.ts";
import { hotkey } from "../../sensors/hotkey.ts";
import { elementPlaces } from "../recording/places.ts";
import { openInEditor } from "./editor.ts";
import type { Session } from "./session.ts";
import { componentsTab } from "./tabs/components.ts";
import { gatesTab, pendingGates } from "./tabs/gates.ts";
import { routeTab } from "./tabs/route.ts";
import { storesTab } from "./tabs/stores.ts";
import { icon, type IconName } from "./widgets/icons.ts";

const TABS: Record<string, (session: Session) => View> = {
  Components: componentsTab,
  Stores: storesTab,
  Route: routeTab,
  Gates: gatesTab,
};
const NAMES = /* @__PURE__ */ Object.keys(TABS);

function toggle(state: Signal<boolean>): void {
  state.value = !state.value;
}

function showTab({ tab, layer }: Session, name: string): void {
  tab.value = name;
  layer.focus(`#${name}`);
}

function tabList(session: Session, current: () => string): View {
  const gateCount = session.polled(() => pendingGates().length);
  function onkeydown(event: KeyboardEvent): void {
    const index = NAMES.indexOf(current());
    const next = { ArrowLeft: index - 1, ArrowRight: index + 1, Home: 0, End: -1 }[event.key];
    if (next === undefined) return;
    event.preventDefault();
    showTab(session, NAMES.at(next % NAMES.length)!);
  }
  const tab = (name: string): View =>
    h(
      "button",
      {
        role: "tab",
        id: name,
        "aria-selected": () => String(current() === name),
        tabindex: () => (current() === name ? 0 : -1),
        onclick: () => showTab(session, name),
      },
      `${name} `,
      name === "Gates" && h("span", { class: "count", hidden: () => !gateCount.value }, gateCount),
    );
  return h("div", { role: "tablist", "aria-label": "What to inspect", onkeydown }, ...NAMES.map(tab));
}

function toolbar(session: Session): View {
  function tool(name: IconName, label: string, key: string, run: () => void, state?: Signal<boolean>): View {
    hotkey(key, run, { target: session.layer.root });
    const pressed = state && (() => String(state.value));
    const title = `${label} (${key})`;
    return h(
      "button",
      { class: "tool", title, "aria-label": label, "aria-pressed": pressed, onclick: run },
      icon(name),
    );
  }
  const { isPicking, isFlashing, isOnLeft } = session;
  return h(
    "div",
    { class: "toolbar" },
    h("h2", null, icon("window"), "Oriel"),
    tool("pick", "Pick an element", "P", () => toggle(isPicking), isPicking),
    tool("flash", "Flash updates", "F", () => toggle(isFlashing), isFlashing),
    tool("sides", "Move to the other side", "M", () => toggle(isOnLeft)),
    tool("close", "Close", "Esc", session.close),
  );
}

function footer({ isPicking, message }: Session): View {
  const hints = (keys: Record<string, string>): View[] =>
    Object.entries(keys).map(([key, what]) => h("span", null, h("kbd", null, key), what));
  const usual = { P: "pick", F: "flash", O: "editor", "1–4": "tabs", B: "back to page" };
  const picking = { "↑↓": "out, in", "←→": "siblings", Enter: "pick", Esc: "cancel" };
  return h(
    "div",
    { class: "footer" },
    h("p", { role: "status" }, message),
    h("p", { class: "hints" }, () => hints(isPicking.value ? picking : usual)),
  );
}

function addShortcuts(session: Session): void {
  const { layer, picked, selected, settings } = session;
  const on = (key: string, run: () => void): unknown => hotkey(key, run, { target: layer.root });
  on(settings.key, session.close);
  on("b", () => layer.returnFocus());
  on("o", () => {
    const place = (picked.value && elementPlaces.get(picked.value)) ?? selected.value?.place;
    if (place) void openInEditor(session, place);
    else session.message.value = "Pick something that is written in your own files first.";
  });
  NAMES.forEach((name, index) => on(String(index + 1), () => showTab(session, name)));
}

export function panel(session: Session): View {
  const current = computed(() => (NAMES.includes(session.tab.value) ? session.tab.value : NAMES[0]));
  addShortcuts(session);
  return h(
    "section",
    {
      class: () => ["panel", { left: session.isOnLeft.value, picking: session.isPicking.value }],
      "aria-label": "Oriel inspector",
      // A click on its background must not drop the focus, and with it the shortcuts.
      tabindex: -1,
    },
    toolbar(session),
    tabList(session, () => current.value),
    h("div", { role: "tabpanel", "aria-labelledby": current }, () => {
      const tab = TABS[current.value];
      return untrack(() => tab(session));
    }),
    footer(session),
  );
}
