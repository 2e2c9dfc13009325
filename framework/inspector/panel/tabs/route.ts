import type { View } from "../../../dom/types.ts";
import { h } from "../../../html/h.ts";
import { type ActiveRoute, failureOf } from "../../../router/navigating/active-route.ts";
import type { RouterUrl } from "../../../router/urls/address.ts";
import { routers } from "../../recording/parts.ts";
import type { Session } from "../session.ts";
import { emptyNote, valueSection } from "../widgets/parts.ts";
import { type Item, listOf } from "../widgets/tree-rows.ts";
import { fieldItems, valueItems } from "../widgets/value-items.ts";

const addressOf = (url: RouterUrl | undefined): string => (url ? url.pathname + url.search + url.hash : "");

function routeItem(active: ActiveRoute, depth: number): Item {
  const { route, load } = active;
  const outcome = load.value.outcome.value;
  const failure = failureOf(active);
  const { path, component, load: loader } = route.props;
  const entries = [
    ...(loader && outcome && "data" in outcome ? [{ name: "data", value: outcome.data }] : []),
    ...(failure ? [{ name: "error", value: failure.error, isError: true }] : []),
  ];
  return {
    key: `${depth} ${route.path}`,
    name: path ?? (route.isPage ? "(index)" : "(layout)"),
    // A function that is written in the attribute is named after it.
    text: /^\p{Lu}/u.test(component?.name ?? "") ? component!.name : undefined,
    tone: "action",
    badge: failure ? "failed" : outcome ? undefined : "loading",
    startsOpen: true,
    children: listOf(valueItems(entries)),
  };
}

export function routeTab(session: Session): View {
  // There are two while a view that holds one is being replaced.
  const router = session.polled(() => [...routers].find((one) => one === one.host.routers[0]));
  const url = session.polled(() => router.value?.host.url.value);
  const target = session.polled(() => addressOf(router.value?.pending?.url));
  const shown = session.polled(() => router.value?.shown.value ?? []);
  const query = (): Item[] =>
    valueItems([...(url.value?.searchParams ?? [])].map(([name, value]) => ({ name, value })));
  return h(
    "div",
    { class: "cards" },
    emptyNote(() => !router.value, "No router", "This page shows no ", h("code", null, "<Router>"), "."),
    h(
      "div",
      { class: "card", hidden: () => !router.value },
      h(
        "div",
        { class: "title" },
        h("h3", null, () => addressOf(url.value)),
      ),
      h("p", { class: "waiting", hidden: () => !target.value }, "On its way to ", h("code", null, target)),
      valueSection(session, "Matched routes", () => shown.value.map(routeItem)),
      valueSection(session, "Params", () => fieldItems(shown.value.at(-1)?.load.value.params ?? {})),
      valueSection(session, "Query", query),
    ),
  );
}
